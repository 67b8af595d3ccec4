package dev.bristlecone.bench.contender;

import dev.bristlecone.Balancing;
import java.util.Comparator;
import java.util.List;

/** Everything that is measured. */
public enum Library {
  AVL("AVL"),
  RED_BLACK("Red-black"),
  SCALA("Scala"),
  VAVR("Vavr"),
  PCOLLECTIONS("PCollections"),
  BIFURCAN("Bifurcan"),
  CLOJURE("Clojure"),
  SOSY_LAB("SoSy-Lab"),
  INT_MAP("IntMap"),
  LONG_MAP("LongMap"),
  HASH_MAP("kotlinx hash map"),
  TREE_MAP("TreeMap"),
  SORTED_ARRAY("Sorted array"),
  BARE_AVL("Bare AVL map"),
  DIFF_AND_PUT("diff and put"),
  DERIVED("Derived"),
  STREAMS("Streams"),
  UNDO_STACK("UndoStack"),
  MULTIMAP("OrderedMultimap"),
  RANGE_MAP("OrderedRangeMap"),
  TREE_RANGE_MAP("TreeRangeMap"),
  IMMUTABLE_RANGE_MAP("ImmutableRangeMap"),
  SPLAY("SplayMap.create"),
  SAMPLING_SPLAY("SplayMap.sampling"),
  CONCURRENT("ConcurrentOrderedMap"),
  SKIP_LIST("ConcurrentSkipListMap"),
  LOCKED_TREE_MAP("TreeMap with a lock");

  public final String label;

  Library(String label) {
    this.label = label;
  }

  public static List<Library> ours() {
    return List.of(AVL, RED_BLACK);
  }

  public static List<Library> peers() {
    return List.of(SCALA, VAVR, PCOLLECTIONS, BIFURCAN, CLOJURE, SOSY_LAB);
  }

  /** Those that take long keys only. */
  public static List<Library> longPeers() {
    return List.of(INT_MAP, LONG_MAP);
  }

  /**
   * The map's type is erased, since a benchmark only hands it back to the contender that made it.
   */
  @SuppressWarnings("unchecked")
  public Contender<Object, ?> contender(Comparator<Object> order, Object sampleKey) {
    Contender<?, ?> contender =
        switch (this) {
          case AVL, BARE_AVL -> new BristleconeContender(order, Balancing.AVL);
          case RED_BLACK -> new BristleconeContender(order, Balancing.RED_BLACK);
          case DIFF_AND_PUT -> new DiffAndPutContender(order);
          case SCALA -> new ScalaContender(order, sampleKey);
          case VAVR -> new VavrContender(order);
          case PCOLLECTIONS -> new PCollectionsContender(order);
          case BIFURCAN -> BifurcanContender.general(order);
          case INT_MAP -> BifurcanContender.forLongs(order);
          case LONG_MAP -> new LongMapContender();
          case HASH_MAP -> new KotlinxContender(order);
          case CLOJURE -> new ClojureContender(order);
          case SOSY_LAB -> new SosyLabContender(order);
          case TREE_MAP -> new TreeMapContender(order);
          default ->
              throw new IllegalArgumentException(label + " takes part in one benchmark only");
        };
    return (Contender<Object, ?>) contender;
  }
}
