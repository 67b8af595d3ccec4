package dev.bristlecone.io;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import dev.bristlecone.internal.text.AtomicFile;
import dev.bristlecone.internal.text.RowWriter;
import dev.bristlecone.internal.text.Sheet;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map.Entry;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Reads and writes <em>entry files</em>, which are text files with one map entry on each line. A
 * line has a key, then optionally a separator and a value, as in {@code 71,The Long Harbour}.
 *
 * <pre>{@code
 * Path file = Files.createTempFile("prices", ".csv");
 * EntryFile.write(file, OrderedMap.of("fig", 3, "yam", 2));
 * Loaded<String, Integer> loaded = EntryFile.read(file, name -> name, Integer::valueOf);
 * Files.delete(file);
 * var prices = OrderedMap.<String, Integer>empty().putAll(loaded.entries());
 * System.out.println(prices); // {fig=3, yam=2}
 * }</pre>
 *
 * <p>The separator is a comma, semicolon or tab, and is detected when the file is read. The value
 * is the rest of the line, so it may itself contain the separator. A field may be quoted as in CSV,
 * and a quoted field may span several lines. An entry may be up to 1,000,000 characters long. The
 * full syntax is in {@code docs/entry-files.md}.
 */
public final class EntryFile {
  private EntryFile() {}

  /**
   * Reads the entries of a UTF-8 file, and parses each key and value with the given functions. If
   * the file starts with a byte-order mark for UTF-8, UTF-16 or UTF-32, that encoding is used. The
   * entire file is read into memory, in time and space that are linear in its length.
   *
   * <p>A line that cannot be used does not stop the read. It is left out of the entries and
   * reported in {@link Loaded#rejected}. That happens if:
   *
   * <ul>
   *   <li>the line has no key before its separator;
   *   <li>either function throws a {@link RuntimeException}, or the key function returns null. A
   *       title or header above numeric keys is skipped in this way;
   *   <li>the parsed key {@linkplain Object#equals equals} the key of an earlier entry.
   * </ul>
   *
   * <p>If the separator was in doubt, {@link Loaded#warnings} says so.
   *
   * <pre>{@code
   * Path file = Files.createTempFile("films", ".csv");
   * Files.writeString(file, "score;title\n71;Harbour\n9;Kites\n");
   * Loaded<Integer, String> loaded = EntryFile.read(file, Integer::valueOf, title -> title);
   * Files.delete(file);
   * System.out.println(loaded.entries()); // [71=Harbour, 9=Kites]
   * System.out.println(loaded.rejected().get(0).text()); // score;title
   * }</pre>
   *
   * @param key parses the text of a key, which has no enclosing quotes or spaces
   * @param value parses the text of a value, and may return null. It is not called for a line that
   *     has only a key, whose value is null. For the line {@code key,""} it receives the empty
   *     string.
   * @return the entries in file order, with the rejected lines and any warnings
   * @throws IOException if the file cannot be read, or if it contains bytes that are invalid in its
   *     encoding, a NUL character outside quotes (as UTF-16 without a byte-order mark does), an
   *     unclosed quote, or an entry of more than 1,000,000 characters. The message names the
   *     encoding for invalid bytes, and the line for other invalid content.
   */
  public static <K, V extends @Nullable Object> Loaded<K, @Nullable V> read(
      Path file,
      Function<? super String, ? extends K> key,
      Function<? super String, ? extends V> value)
      throws IOException {
    return EntryFile.<K, V>read(file, UTF_8, key, value);
  }

  /**
   * Reads the entries of a file in the given charset. In all other respects this method behaves as
   * {@link #read(Path, Function, Function)} does. Takes time and space that are linear in the
   * file's length.
   *
   * <pre>{@code
   * import java.nio.charset.StandardCharsets;
   *
   * Path file = Files.createTempFile("prices", ".csv");
   * Files.writeString(file, "fig,3\n", StandardCharsets.UTF_16LE);
   * var loaded = EntryFile.read(file, StandardCharsets.UTF_16LE, name -> name, Integer::valueOf);
   * Files.delete(file);
   * System.out.println(loaded.entries()); // [fig=3]
   * }</pre>
   *
   * @param charset the file's encoding. A byte-order mark for UTF-8, UTF-16 or UTF-32 overrides it.
   * @param key parses the text of a key
   * @param value parses the text of a value. It is not called for a line that has only a key, whose
   *     value is null.
   * @return the entries in file order, with the rejected lines and any warnings
   * @throws IOException if the file cannot be read, or has content that {@link #read(Path,
   *     Function, Function)} describes as invalid
   */
  public static <K, V extends @Nullable Object> Loaded<K, @Nullable V> read(
      Path file,
      Charset charset,
      Function<? super String, ? extends K> key,
      Function<? super String, ? extends V> value)
      throws IOException {
    requireNonNull(charset, "charset");
    EntryParser<K, V> parser = new EntryParser<>(key, value);
    try (InputStream in = Files.newInputStream(file)) {
      return parser.parse(new Sheet(in, charset, null));
    }
  }

  /**
   * Writes the entries to a file as {@code key,value} lines, in iteration order, creating or
   * replacing the file. The file is in UTF-8, with LF line ends and no byte-order mark. Takes time
   * that is linear in the lengths of the old and the new file.
   *
   * <p>Keys and values are converted with {@code toString()}, and are quoted where needed so that
   * any text reads back exactly. An entry whose value is null is written as its key alone. The keys
   * should be distinct as text, because {@code read} rejects a repeated key. Text is never altered,
   * so a spreadsheet that opens the file may treat a value such as {@code =1+1} as a formula.
   *
   * <pre>{@code
   * Path file = Files.createTempFile("films", ".csv");
   * EntryFile.write(file, OrderedMap.of(9, "Kites", 100, "Salt, Smoke"));
   * System.out.println(Files.readAllLines(file)); // [9,Kites, 100,"Salt, Smoke"]
   * Files.delete(file);
   * }</pre>
   *
   * <p>The file is replaced atomically, so the old file is unchanged if writing fails. This method
   * writes a temporary file, syncs it to the disk and renames it. It then syncs the folder, so that
   * a power cut cannot undo the rename. It is not an error if the folder cannot be synced, as on
   * Windows. A symbolic link is followed and kept, even if its target does not exist yet. A pipe,
   * device or open file descriptor is written to directly, which is not atomic.
   *
   * <p>A replaced file keeps its permissions, except for the setuid, setgid and sticky bits. It
   * keeps its access control list (ACL) on Linux and Windows, and its POSIX owner and group where
   * this process may set them. On POSIX systems, the temporary file is in a hidden folder that no
   * other user can enter. If the group cannot be kept, or the old file cannot be read, a right is
   * kept for the group and for other users only if both had it before: 0640 becomes 0600, and 0664
   * becomes 0644. On Linux, the ACL of an old file that cannot be read is lost.
   *
   * <p>Java cannot read or remove a POSIX ACL, so a user can gain access in three cases:
   *
   * <ul>
   *   <li>The folder has a default ACL, and the old file has no ACL. The new file inherits the
   *       default ACL, as any new file does. The users in that ACL get at most the rights of the
   *       file's group, so a 0600 file stays private. To prevent the inheritance, set an ACL on the
   *       file itself, for example with {@code setfacl -m m::r FILE}.
   *   <li>The ACL grants someone fewer rights than other users have, and the group cannot be kept
   *       or the old file cannot be read. That restriction may be lost.
   *   <li>The ACL is of another kind, as on macOS or NFSv4. It may be lost, so set it again after
   *       writing.
   * </ul>
   *
   * @param entries the entries to write. A {@link dev.bristlecone.ReadableMap} can be passed
   *     directly. For a {@link java.util.Map}, pass its {@code entrySet()}.
   * @throws IOException if the file cannot be written, for example because it is read-only or its
   *     folder does not exist; or if an entry is longer than 1,000,000 characters as written, or
   *     contains an unpaired surrogate, which UTF-8 cannot encode
   * @throws NullPointerException if a key is null
   */
  public static void write(Path file, Iterable<? extends Entry<?, ?>> entries) throws IOException {
    AtomicFile.replace(
        file,
        out -> {
          RowWriter writer = new RowWriter(out, ',', "\n");
          for (Entry<?, ?> entry : entries) {
            Object key = requireNonNull(entry.getKey(), "A key must not be null");
            Object value = entry.getValue();
            String text = value == null ? null : requireNonNull(value.toString());
            writer.writeRow(RowWriter.entry(key.toString(), ',', text));
          }
          writer.flush();
        });
  }
}
