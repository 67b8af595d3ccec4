package dev.bristlecone.io;

import static java.util.Objects.requireNonNull;

import dev.bristlecone.internal.text.Row;
import dev.bristlecone.internal.text.Sheet;
import dev.bristlecone.internal.text.SkipReasons;
import java.util.AbstractMap.SimpleImmutableEntry;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Map.Entry;
import java.util.Objects;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Turns the rows of one file into entries, through a user's functions. */
final class EntryParser<K, V extends @Nullable Object> {
  private final Function<? super String, ? extends K> parseKey;
  private final Function<? super String, ? extends V> parseValue;
  private final List<Entry<K, @Nullable V>> entries = new ArrayList<>();
  private final Map<K, Integer> lineOfKey = new HashMap<>();

  EntryParser(
      Function<? super String, ? extends K> parseKey,
      Function<? super String, ? extends V> parseValue) {
    this.parseKey = requireNonNull(parseKey, "key");
    this.parseValue = requireNonNull(parseValue, "value");
  }

  Loaded<K, @Nullable V> parse(Sheet sheet) {
    List<Rejected> rejected = new ArrayList<>();
    for (Row row : sheet.rows) {
      String reason = add(row);
      if (reason != null) {
        rejected.add(new Rejected(row.line(), row.text(), reason));
      }
    }
    return new Loaded<K, @Nullable V>(entries, rejected, sheet.warnings.all());
  }

  /** Returns why the row gave no entry, or null if it gave one. */
  private @Nullable String add(Row row) {
    String keyText = row.key();
    if (keyText == null) {
      return SkipReasons.NO_KEY;
    }
    K key;
    try {
      key = requireNonNull(parseKey.apply(keyText), "it was turned into null");
    } catch (RuntimeException e) {
      return SkipReasons.unreadableKey(keyText, describe(e), entries.isEmpty());
    }
    Integer earlier = lineOfKey.get(key);
    if (earlier != null) {
      return SkipReasons.repeatedKey(keyText, earlier);
    }
    String valueText = row.value();
    V value = null;
    if (valueText != null) {
      try {
        value = parseValue.apply(valueText);
      } catch (RuntimeException e) {
        return "value " + valueText + " cannot be read: " + describe(e);
      }
    }
    entries.add(new SimpleImmutableEntry<K, @Nullable V>(key, value));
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
