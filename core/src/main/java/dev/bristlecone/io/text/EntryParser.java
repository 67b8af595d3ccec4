package dev.bristlecone.io.text;

import static java.util.Objects.requireNonNull;

import java.util.AbstractMap.SimpleImmutableEntry;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Map.Entry;
import java.util.Objects;
import java.util.function.BiConsumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Turns rows into entries, and reports each row that gives none. */
public final class EntryParser<K, V extends @Nullable Object> {
  private final Function<? super String, ? extends K> parseKey;
  private final Function<? super String, ? extends V> parseValue;
  private final BiConsumer<Row, String> reject;
  private final List<Entry<K, @Nullable V>> entries = new ArrayList<>();
  private final Map<K, Integer> lineOfKey = new HashMap<>();

  public EntryParser(
      Function<? super String, ? extends K> parseKey,
      Function<? super String, ? extends V> parseValue,
      BiConsumer<Row, String> reject) {
    this.parseKey = requireNonNull(parseKey, "key");
    this.parseValue = requireNonNull(parseValue, "value");
    this.reject = reject;
  }

  public List<Entry<K, @Nullable V>> entries() {
    return entries;
  }

  public void accept(Row row) {
    String fault = add(row);
    if (fault != null) {
      reject.accept(row, fault);
    }
  }

  /** Returns why the row gave no entry, or null if it gave one. */
  private @Nullable String add(Row row) {
    if (row.key() == null) {
      return "there is no key before the separator";
    }
    K key;
    try {
      key = requireNonNull(parseKey.apply(row.key()), "it was turned into null");
    } catch (RuntimeException e) {
      String fault = "key " + row.key() + " cannot be read: " + describe(e);
      return entries.isEmpty() ? "not data, but a title or header? The " + fault : fault;
    }
    Integer earlier = lineOfKey.get(key);
    if (earlier != null) {
      return "key " + row.key() + " is already on line " + earlier;
    }
    try {
      entries.add(
          new SimpleImmutableEntry<K, @Nullable V>(
              key, row.value() == null ? null : parseValue.apply(row.value())));
    } catch (RuntimeException e) {
      return "value " + row.value() + " cannot be read: " + describe(e);
    }
    lineOfKey.put(key, row.line());
    return null;
  }

  private static String describe(RuntimeException e) {
    // The JDK's messages for this one only repeat the text.
    return e instanceof NumberFormatException
        ? "it is not a number of the kind expected"
        : Objects.requireNonNullElse(e.getMessage(), e.toString());
  }
}
