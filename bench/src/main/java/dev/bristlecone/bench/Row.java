package dev.bristlecone.bench;

import dev.bristlecone.bench.contender.Library;
import dev.bristlecone.bench.work.Derivations;
import dev.bristlecone.bench.work.Footprint;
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

  boolean isMemory() {
    return benchmark == Footprint.class;
  }

  boolean hasCeiling() {
    return isMemory() && (section == Section.MEMORY || section == Section.SUMMED_EDITS);
  }

  int timedThreads() {
    return job.endsWith(SharedMaps.TWO_THREADS) ? 2 : 1;
  }

  boolean hasTwoThreads() {
    return timedThreads() == 2
        || section == Section.SHARING
        || job.endsWith(SkewedLookups.TWO_READERS);
  }

  boolean isLargerTwinOf(Row other) {
    return benchmark == other.benchmark
        && job.equals(other.job)
        && keys == other.keys
        && size == 10 * other.size;
  }

  List<Library> libraries() {
    return section.libraries().stream().filter(this::suits).toList();
  }

  Row withSize(int newSize) {
    return new Row(section, label, benchmark, job, keys, newSize, target, longTarget);
  }

  Row withLongTarget(double ratio) {
    return new Row(section, label, benchmark, job, keys, size, target, ratio);
  }

  private boolean suits(Library library) {
    if (section == Section.SUMMED_EDITS && isMemory()) {
      return Library.ours().contains(library);
    }
    if (section == Section.JOINS && !Library.ours().contains(library)) {
      return job.endsWith(Joins.BESIDE_RESOLVER) == (library == Library.BARE_AVL);
    }
    boolean hasLongKeysOnly = keys == Keys.LONGS && section != Section.MIXED;
    return switch (library) {
      case INT_MAP -> hasLongKeysOnly;
      case LONG_MAP -> hasLongKeysOnly && section != Section.NEIGHBOURS && !job.equals("slice");
      case BARE_AVL -> section != Section.DERIVED || job.endsWith(Derivations.BESIDE_BARE);
      case STREAMS -> !job.endsWith(Derivations.BESIDE_BARE);
      case TREE_MAP -> !job.endsWith("merges"); // It would first have to copy the whole map.
      case TREE_RANGE_MAP -> !job.equals(RangeMaps.BESIDE_IMMUTABLE);
      case IMMUTABLE_RANGE_MAP -> job.equals(RangeMaps.BESIDE_IMMUTABLE);
      default -> true;
    };
  }
}
