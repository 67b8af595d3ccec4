package dev.bristlecone.cli;

import dev.bristlecone.OrderedMap;
import java.util.List;
import java.util.Map.Entry;
import org.jspecify.annotations.Nullable;

/**
 * The entries of one file, in its order.
 *
 * @param skipped how many lines gave none
 */
record Input(List<Entry<Key, @Nullable String>> entries, int skipped) {
  OrderedMap<Key, @Nullable String> sorted() {
    return OrderedMap.<Key, @Nullable String>avl().putAll(entries);
  }
}
