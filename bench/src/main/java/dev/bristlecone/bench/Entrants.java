package dev.bristlecone.bench;

import dev.bristlecone.bench.contender.Library;
import dev.bristlecone.bench.work.Lookups;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;

/** Who runs a row in a round. Time goes to the libraries that decide a ratio. */
final class Entrants {
  /** A rival this near the leader may be behind by noise alone. */
  private static final double NEAR = 1.15;

  private static final Set<Section> ONE_FORK = Set.of(Section.MIXED, Section.SCALE, Section.SPLAY);

  private Entrants() {}

  static List<Library> of(Row row, int round, Results results) {
    if (round > 1) {
      boolean runsOnce =
          row.isMemory() || (ONE_FORK.contains(row.section()) && !row.hasTwoThreads());
      return runsOnce ? List.of() : leaders(row, results, NEAR);
    }
    if (row.section() == Section.SCALE) {
      // Each fork spends half a minute on growing its map.
      return results.rows().stream()
          .filter(row::isLargerTwinOf)
          .findFirst()
          .map(twin -> leaders(twin, results, 1))
          .orElse(row.libraries());
    }
    return row.libraries().stream().filter(library -> isWorthAFork(row, library)).toList();
  }

  private static boolean isWorthAFork(Row row, Library library) {
    boolean isForAll = row.isMemory() || Plan.headlines().contains(row);
    return switch (library) {
      case HASH_MAP, SORTED_ARRAY -> isForAll;
      case VAVR -> isForAll || vavrComesNear(row);
      case CLOJURE -> isForAll || row.benchmark() == Lookups.class;
      case TREE_MAP -> isForAll || Set.of(Section.SPLAY, Section.BATCHES).contains(row.section());
      default -> true;
    };
  }

  private static boolean vavrComesNear(Row row) {
    return switch (row.section()) {
      case EDITS -> row.size() <= 1000;
      case SUCCESSIONS, JOINS, MULTIMAP -> true;
      default -> Set.of("intersection", "difference").contains(row.job());
    };
  }

  /** Ours, and the best of each group of rivals. In a table with no peers, all. */
  private static List<Library> leaders(Row row, Results results, double margin) {
    if (!row.libraries().containsAll(Library.peers())) {
      return row.libraries();
    }
    List<Library> leaders = new ArrayList<>(Library.ours());
    leaders.addAll(results.nearBest(row, Library.peers(), margin));
    leaders.addAll(results.nearBest(row, Library.longPeers(), margin));
    return leaders;
  }
}
