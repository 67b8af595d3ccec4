package dev.bristlecone.io;

import java.util.Collections;
import java.util.List;
import java.util.Map.Entry;
import org.jspecify.annotations.Nullable;

/** What a file held. Every line with any content is either an entry or rejected. */
public final class Loaded<K, V extends @Nullable Object> {
  private final List<Entry<K, V>> entries;
  private final List<Rejected> rejected;
  private final List<String> warnings;

  Loaded(List<Entry<K, V>> entries, List<Rejected> rejected, List<String> warnings) {
    this.entries = Collections.unmodifiableList(entries);
    this.rejected = List.copyOf(rejected);
    this.warnings = List.copyOf(warnings);
  }

  /** The entries, in the file's order. A repeated key has its first line. O(1). */
  public List<Entry<K, V>> entries() {
    return entries;
  }

  /** The lines that were left out, in the file's order. O(1). */
  public List<Rejected> rejected() {
    return rejected;
  }

  /** Where the file could be read in two ways, and which was taken. O(1). */
  public List<String> warnings() {
    return warnings;
  }

  /** {@link #entries}, for Kotlin's destructuring. O(1). */
  public List<Entry<K, V>> component1() {
    return entries;
  }

  /** {@link #rejected}, for Kotlin's destructuring. O(1). */
  public List<Rejected> component2() {
    return rejected;
  }

  /** {@link #warnings}, for Kotlin's destructuring. O(1). */
  public List<String> component3() {
    return warnings;
  }

  /** How many entries there are, with the rejected lines and warnings. O(n) in those. */
  @Override
  public String toString() {
    return "Loaded["
        + entries.size()
        + " entries, rejected="
        + rejected
        + ", warnings="
        + warnings
        + "]";
  }
}
