package dev.bristlecone.io;

import java.util.Collections;
import java.util.List;
import java.util.Map.Entry;
import org.jspecify.annotations.Nullable;

/**
 * The result of reading a file with {@link EntryFile}: the entries, the lines that were rejected,
 * and any warnings. Every line that has content is either part of an entry or rejected. Blank
 * lines, lines that have only separators, and a first line such as {@code sep=;} are neither.
 *
 * <pre>{@code
 * Path file = Files.writeString(Files.createTempFile("prices", ".csv"), "fig,3\nyam,two\n");
 * Loaded<String, Integer> loaded = EntryFile.read(file, name -> name, Integer::valueOf);
 * Files.delete(file);
 * System.out.println(loaded.entries()); // [fig=3]
 * System.out.println(loaded.rejected().get(0).text()); // yam,two
 * System.out.println(loaded.warnings()); // []
 * }</pre>
 *
 * <p>There is a warning if two separators fit about equally well, if a line seems to use another
 * separator than the rest, if every line has more than two columns, or if the file looks like one
 * column of numbers in which some have a comma, so that {@code 3,5} was read as a key and a value.
 *
 * <p>A {@code Loaded} is immutable, and its lists are unmodifiable.
 *
 * @param <K> the type of the parsed keys
 * @param <V> the type of the parsed values
 */
public final class Loaded<K, V extends @Nullable Object> {
  private final List<Entry<K, V>> entries;
  private final List<Rejected> rejected;
  private final List<String> warnings;

  Loaded(List<Entry<K, V>> entries, List<Rejected> rejected, List<String> warnings) {
    this.entries = Collections.unmodifiableList(entries);
    this.rejected = List.copyOf(rejected);
    this.warnings = List.copyOf(warnings);
  }

  /**
   * Returns the entries in file order. If a key is repeated in the file, its first usable line is
   * here, and its later lines are in {@link #rejected}. A line that has only a key has a null
   * value.
   *
   * <pre>{@code
   * Path file = Files.writeString(Files.createTempFile("prices", ".csv"), "yam,2\nfig\nyam,9\n");
   * System.out.println(EntryFile.read(file, k -> k, v -> v).entries()); // [yam=2, fig=null]
   * Files.delete(file);
   * }</pre>
   */
  public List<Entry<K, V>> entries() {
    return entries;
  }

  /**
   * Returns the lines that could not be used as entries, in file order, each with its line number
   * and the reason.
   *
   * <pre>{@code
   * Path file = Files.writeString(Files.createTempFile("prices", ".csv"), "fig,3\n,4\n");
   * Rejected first = EntryFile.read(file, k -> k, v -> v).rejected().get(0);
   * Files.delete(file);
   * System.out.println(first.reason()); // there is no key before the separator
   * }</pre>
   */
  public List<Rejected> rejected() {
    return rejected;
  }

  /**
   * Returns messages that say where the file could be read in more than one way, and which way was
   * chosen. There is a warning if two separators fit the file about equally well, if a line seems
   * to use another separator, or if a line such as {@code 1,250} in a single column of numbers was
   * read as a key and a value. A first line such as {@code sep=;} names the separator and prevents
   * those three warnings. There is also a warning if the file has several lines and each has more
   * than two columns. A warning does not cause any line to be left out.
   *
   * <pre>{@code
   * Path file = Files.writeString(Files.createTempFile("prices", ".csv"), "fig,3,kg\nyam,2,lb\n");
   * var loaded = EntryFile.read(file, name -> name, rest -> rest);
   * Files.delete(file);
   * System.out.println(loaded.entries()); // [fig=3,kg, yam=2,lb]
   * System.out.println(loaded.warnings().size()); // 1
   * }</pre>
   */
  public List<String> warnings() {
    return warnings;
  }

  /** Returns {@link #entries}, for Kotlin's destructuring declarations. */
  public List<Entry<K, V>> component1() {
    return entries;
  }

  /** Returns {@link #rejected}, for Kotlin's destructuring declarations. */
  public List<Rejected> component2() {
    return rejected;
  }

  /** Returns {@link #warnings}, for Kotlin's destructuring declarations. */
  public List<String> component3() {
    return warnings;
  }

  /**
   * Returns a summary with the number of entries, and every rejected line and warning. Takes time
   * that is linear in the length of the result.
   */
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
