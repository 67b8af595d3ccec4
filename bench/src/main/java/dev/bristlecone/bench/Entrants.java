package dev.bristlecone.bench;

import dev.bristlecone.bench.contender.Library;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Set;

/**
 * Chooses the libraries that run a row. To save time, libraries that cannot affect a ratio run
 * fewer rows and rounds.
 */
final class Entrants {
  /** A rival whose time is within this factor of the best one's may be behind by chance. */
  private static final double NEAR = 1.15;

  private static final int MOST_RIVALS = 2;

  private Entrants() {}

  static List<Library> of(Row row) {
    return row.libraries().stream().filter(library -> isWorthAFork(row, library)).toList();
  }

  /** Returns our libraries, and the best of each group of rivals after the scouting rounds. */
  static List<Library> finalists(Row row, Results scouted) {
    if (row.section() == Section.SPLAY) {
      return row.libraries();
    }
    List<Library> finalists = new ArrayList<>(row.section().ours());
    scouted.nearBest(row, row.section().rivals(), NEAR).stream()
        .sorted(Comparator.comparingDouble(rival -> scouted.figure(row, rival)))
        .limit(MOST_RIVALS)
        .forEach(finalists::add);
    scouted.best(row, Library.longPeers()).ifPresent(finalists::add);
    return finalists;
  }

  private static boolean isWorthAFork(Row row, Library library) {
    boolean isForAll = row.isMemory() || Plan.headlines().contains(row);
    return switch (library) {
      case HASH_MAP, SORTED_ARRAY -> isForAll;
      case TREE_MAP -> isForAll || Set.of(Section.SPLAY, Section.BATCHES).contains(row.section());
      default -> true;
    };
  }
}
