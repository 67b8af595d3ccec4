package dev.bristlecone.bench;

import dev.bristlecone.bench.contender.Library;
import java.util.List;
import java.util.stream.Stream;

/** One table of the report. */
enum Section {
  LOOKUPS("Lookups", "ns per get", 1),
  EDITS("Edits", "ns per edit", 1),
  SMALL_MAPS("Small maps", "ns per operation, or bytes per map", 1),
  NEIGHBOURS("Neighbours and scans", "ns per operation", 1),
  SUCCESSIONS("Queues and growth", "ns per edit", 1),
  ITERATION("Iteration", "ns per entry", 1),
  BULK("Bulk operations", "µs per operation", 1000),
  JOINS("Joins", "µs per join", 1000),
  ANALYSIS("An interval analysis", "µs per analysis", 1000),
  DOCUMENT("A nested document", "µs per 10,000 actions", 1000),
  BATCHES("Batches of merges", "µs per batch", 1000),
  RANGE_SUMS("Sums over a range", "µs per sum", 1000),
  SUMMED_EDITS("Edits with an aggregate", "ns per edit, or extra bytes per entry", 1),
  DERIVED("Indexes and sorted results", "µs per operation", 1000),
  UNDO("Undo", "ns per operation", 1),
  MULTIMAP("Multimaps", "ns per operation, or bytes per pair", 1),
  RANGE_MAP("Range maps", "ns per operation, or bytes per range", 1),
  MIXED("After a mix of key types", "ns per get or edit", 1),
  MEMORY("Memory", "bytes", 1),
  SHARED_MAP("Concurrent maps", "ns per operation, or bytes per entry", 1),
  SHARING("A reader beside a busy writer", "ns per operation", 1),
  SWEEPS("A bulk method beside a busy writer", "ms per call", 1_000_000),
  SPLAY("Splay trees", "ns per get", 1);

  final String title;
  final String unit;
  final double nanosPerUnit;

  Section(String title, String unit, double nanosPerUnit) {
    this.title = title;
    this.unit = unit;
    this.nanosPerUnit = nanosPerUnit;
  }

  List<Library> libraries() {
    return switch (this) {
      case LOOKUPS -> persistentAnd(Library.HASH_MAP, Library.TREE_MAP, Library.SORTED_ARRAY);
      case EDITS -> persistentAnd(Library.HASH_MAP, Library.TREE_MAP);
      case NEIGHBOURS, ITERATION -> persistentAnd(Library.TREE_MAP);
      case SMALL_MAPS, SUCCESSIONS, BULK, MIXED, MEMORY -> persistentAnd();
      case SPLAY -> List.of(Library.SPLAY, Library.SAMPLING_SPLAY, Library.AVL, Library.TREE_MAP);
      default -> Stream.concat(ours().stream(), rivals().stream()).toList();
    };
  }

  /** Those that each have a ratio. */
  List<Library> ours() {
    return switch (this) {
      case SHARED_MAP, SHARING, SWEEPS -> List.of(Library.CONCURRENT);
      case DERIVED -> List.of(Library.DERIVED);
      case UNDO -> List.of(Library.UNDO_STACK);
      case MULTIMAP -> List.of(Library.MULTIMAP);
      case RANGE_MAP -> List.of(Library.RANGE_MAP);
      default -> Library.ours();
    };
  }

  /** Those whose best figure a ratio is taken against. */
  List<Library> rivals() {
    return switch (this) {
      case BATCHES -> List.of(Library.TREE_MAP, Library.BIFURCAN, Library.BARE_AVL);
      case JOINS -> List.of(Library.SCALA, Library.VAVR, Library.BARE_AVL);
      case ANALYSIS ->
          Stream.concat(Library.peers().stream(), Stream.of(Library.DIFF_AND_PUT)).toList();
      case RANGE_SUMS -> List.of(Library.BARE_AVL, Library.SCALA);
      case SUMMED_EDITS, UNDO -> List.of(Library.BARE_AVL);
      case DERIVED -> List.of(Library.BARE_AVL, Library.STREAMS);
      case MULTIMAP -> List.of(Library.VAVR);
      case RANGE_MAP -> List.of(Library.TREE_RANGE_MAP, Library.IMMUTABLE_RANGE_MAP);
      case SHARED_MAP, SWEEPS -> List.of(Library.SKIP_LIST);
      case SHARING -> List.of(Library.SKIP_LIST, Library.LOCKED_TREE_MAP);
      default -> Library.peers();
    };
  }

  /**
   * Returns the shortest warm-up. Joins, batches, the types that are built on a map and whole
   * applications take the JIT longer to compile.
   */
  int warmUpMillis() {
    return switch (this) {
      case SHARED_MAP, DERIVED, UNDO, JOINS, BATCHES, MULTIMAP, RANGE_MAP -> 1500;
      case ANALYSIS, DOCUMENT -> 3000;
      default -> 500;
    };
  }

  private static List<Library> persistentAnd(Library... references) {
    return Stream.of(Library.ours(), Library.peers(), Library.longPeers(), List.of(references))
        .flatMap(List::stream)
        .toList();
  }
}
