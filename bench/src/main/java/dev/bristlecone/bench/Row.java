package dev.bristlecone.bench;

import dev.bristlecone.bench.contender.Library;
import dev.bristlecone.bench.turns.Side;
import dev.bristlecone.bench.turns.Trial;
import dev.bristlecone.bench.work.Analyses;
import dev.bristlecone.bench.work.Derivations;
import dev.bristlecone.bench.work.Footprint;
import dev.bristlecone.bench.work.Iteration;
import dev.bristlecone.bench.work.Joins;
import dev.bristlecone.bench.work.Keys;
import dev.bristlecone.bench.work.RangeMaps;
import dev.bristlecone.bench.work.SharedMaps;
import dev.bristlecone.bench.work.SkewedLookups;
import java.util.List;
import java.util.Locale;

/**
 * One line of a table: a job on some data, for each library of its section.
 *
 * @param target the least ratio to the best peer or, if it {@linkplain #hasCeiling has a ceiling},
 *     the most bytes; zero for none
 * @param longTarget the least ratio to the best of the maps for long keys; zero for none
 */
record Row(
    Section section,
    String label,
    Class<?> benchmark,
    String job,
    Keys keys,
    int size,
    double target,
    double longTarget) {
  String data() {
    String count =
        size >= 1_000_000
            ? size / 1_000_000 + "M"
            : size > 1000 ? size / 1000 + "k" : String.format(Locale.ROOT, "%,d", size);
    return count + " " + keys.label;
  }

  String id() {
    return section + ": " + label + ", " + data();
  }

  /** Returns what a fork runs to measure the library on this row, with this build of core. */
  Side sideOf(Library library) {
    return new Side(
        new Trial(
            benchmark.getName(),
            job,
            library,
            keys,
            size,
            section == Section.MIXED,
            timedThreads(),
            turnMillis(),
            warmUpMillis()),
        System.getProperty("java.class.path"));
  }

  boolean isMemory() {
    return benchmark == Footprint.class;
  }

  boolean hasCeiling() {
    return isMemory() && (section == Section.MEMORY || section == Section.SUMMED_EDITS);
  }

  private int timedThreads() {
    return job.endsWith(SharedMaps.TWO_THREADS) ? 2 : 1;
  }

  private boolean hasTwoThreads() {
    return timedThreads() == 2
        || section == Section.SHARING
        || section == Section.SWEEPS
        || job.endsWith(SkewedLookups.TWO_READERS);
  }

  /**
   * Returns the length of a turn. A fork's data leaves the caches between its turns, so a short
   * turn would favour the library whose data is smallest.
   */
  private int turnMillis() {
    return size <= 1000 && !hasTwoThreads() ? 10 : 30;
  }

  int rounds() {
    return turnMillis() < 30 ? 32 : 16;
  }

  /**
   * Returns the shortest warm-up. Two busy threads leave no core for the JIT, so their rows need
   * more time.
   */
  private int warmUpMillis() {
    return hasTwoThreads() ? 4000 : section.warmUpMillis();
  }

  /** Converts the nanoseconds for one operation to the unit of the row's table. */
  double inUnits(double nanos) {
    return nanos / section.nanosPerUnit / (benchmark == Iteration.class ? size : 1);
  }

  List<Library> libraries() {
    return section.libraries().stream().filter(this::suits).toList();
  }

  Row withSize(int newSize) {
    return new Row(section, label, benchmark, job, keys, newSize, target, longTarget);
  }

  private boolean suits(Library library) {
    if (section == Section.SUMMED_EDITS && isMemory()) {
      return Library.ours().contains(library);
    }
    if (section == Section.JOINS && !Library.ours().contains(library)) {
      return job.endsWith(Joins.AGAINST_RESOLVER) == (library == Library.BARE_AVL);
    }
    if (section == Section.ANALYSIS && !Library.ours().contains(library)) {
      return job.endsWith(Analyses.AGAINST_DIFF) == (library == Library.DIFF_AND_PUT);
    }
    boolean hasLongKeysOnly = keys == Keys.LONGS && section != Section.MIXED;
    return switch (library) {
      case INT_MAP -> hasLongKeysOnly;
      case LONG_MAP -> hasLongKeysOnly && section != Section.NEIGHBOURS && !job.equals("slice");
      case BARE_AVL -> section != Section.DERIVED || job.endsWith(Derivations.AGAINST_BARE);
      case STREAMS -> !job.endsWith(Derivations.AGAINST_BARE);
      case TREE_MAP -> !job.endsWith("merges"); // It would first have to copy the whole map.
      case TREE_RANGE_MAP -> !job.equals(RangeMaps.AGAINST_IMMUTABLE);
      case IMMUTABLE_RANGE_MAP -> job.equals(RangeMaps.AGAINST_IMMUTABLE);
      default -> keys.suit(library);
    };
  }
}
