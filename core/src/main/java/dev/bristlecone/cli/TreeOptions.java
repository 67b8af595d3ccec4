package dev.bristlecone.cli;

import dev.bristlecone.OrderedSet;
import dev.bristlecone.SplayMap;
import dev.bristlecone.shape.TreeShape;
import java.util.List;
import java.util.Locale;
import java.util.Map.Entry;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** A file, and the kind of tree to put its keys in. */
final class TreeOptions {
  enum Kind {
    AVL,
    RED_BLACK,
    SPLAY,
    PLAIN;

    @Override
    public String toString() {
      return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }
  }

  @Parameters(paramLabel = "IN", description = "An entry file, or - for standard input.")
  private String in;

  @Option(names = "--tree", paramLabel = "avl|red-black|splay|plain", description = "Default: avl.")
  private Kind kind = Kind.AVL;

  @Mixin private InputOptions input = new InputOptions();

  /** The tree from putting the keys one at a time, in the file's order. */
  TreeShape<Key, Key> grow() throws Trouble {
    List<Key> keys = input.load(in).entries().stream().map(Entry::getKey).toList();
    return switch (kind) {
      case AVL -> balanced(OrderedSet.avl(), keys);
      case RED_BLACK -> balanced(OrderedSet.redBlack(), keys);
      case SPLAY -> splayed(keys);
      case PLAIN -> PutOrderNode.shapeOf(keys);
    };
  }

  private static TreeShape<Key, Key> balanced(OrderedSet<Key> empty, List<Key> keys) {
    OrderedSet<Key> set = empty;
    for (Key key : keys) {
      set = set.add(key);
    }
    return set.shape();
  }

  private static TreeShape<Key, Key> splayed(List<Key> keys) {
    SplayMap<Key, Key> map = SplayMap.create();
    keys.forEach(key -> map.set(key, key));
    return map.shape();
  }
}
