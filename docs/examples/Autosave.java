package examples;

import static java.nio.file.StandardCopyOption.ATOMIC_MOVE;
import static java.nio.file.StandardCopyOption.COPY_ATTRIBUTES;
import static java.nio.file.StandardOpenOption.CREATE;
import static java.nio.file.StandardOpenOption.READ;
import static java.nio.file.StandardOpenOption.TRUNCATE_EXISTING;
import static java.nio.file.StandardOpenOption.WRITE;

import dev.bristlecone.OrderedMap;
import dev.bristlecone.OrderedSet;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.io.ObjectStreamConstants;
import java.io.Serializable;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.concurrent.ThreadLocalRandom;
import java.util.zip.CRC32;

/**
 * Saves each version of a document so that a crash loses at most the save that was in progress.
 *
 * <p>All versions in a file are written through one open ObjectOutputStream, so each later version
 * of a map is serialized as only its changes. Each version is appended as a record. When the
 * appended changes grow larger than the first version, the next save starts a new file. The layout
 * of the file is described in Bristlecone's docs/formats.md.
 *
 * <p><b>Everything inside a version must be immutable</b>, because the stream writes each object
 * only once. If the same mutable object is passed to {@code save} again, nothing is lost, but the
 * entire file is rewritten. Use one Autosave for each file, and call it from one thread at a time.
 *
 * <p>If a class without a {@code serialVersionUID} has gained a field since the file was written,
 * {@code load} throws an InvalidClassException. Its message has the old number, which the class
 * should then declare. Use {@code readResolve} to fill in a field that old files lack.
 */
public final class Autosave {
  /** The first int of a file. It is negative, because a file of format 1 starts with a length. */
  private static final int FORMAT_2 = -2;

  private static final int FILE_HEADER_BYTES = 2 * Integer.BYTES;
  private static final int RECORD_HEADER_BYTES = 3 * Integer.BYTES;

  private final Path file;
  private final ByteArrayOutputStream buffer = new ByteArrayOutputStream();

  /** The current file's stream, or null if the next save must start a new file. */
  private ObjectOutputStream stream;

  private Serializable latest;
  private int fileId;
  private long firstVersionEnd;
  private long end;

  /** Creates an Autosave for the file. An existing file is not changed until the first save. */
  public Autosave(Path file) {
    this.file = file.toAbsolutePath();
  }

  /**
   * Saves the version, and returns once it is on the disk. If this method throws, the versions that
   * were saved earlier are still on the disk.
   */
  public void save(Serializable version) throws IOException {
    ObjectOutputStream open = stream;
    // Keep the stream only if this save succeeds. After a failure, the stream would refer to
    // objects that never reached the file.
    stream = null;
    buffer.reset();
    if (open == null || end > 2 * firstVersionEnd || !append(version, serialize(version, open))) {
      buffer.reset();
      open = new ObjectOutputStream(buffer);
      replaceFile(serialize(version, open));
    }
    latest = version;
    stream = open;
  }

  /**
   * Returns the last version that was saved completely. Load only files that you trust, because
   * this method uses Java serialization.
   *
   * @throws IOException if the file has no complete version, or is damaged before its last record
   */
  public static Object load(Path file) throws IOException, ClassNotFoundException {
    Records records = new Records(ByteBuffer.wrap(Files.readAllBytes(file)));
    ByteArrayOutputStream objects = new ByteArrayOutputStream();
    int versions = 0;
    int end = records.first();
    for (; records.isCompleteAt(end); end = records.after(end)) {
      ByteBuffer body = records.bodyAt(end);
      objects.write(body.array(), body.arrayOffset(), body.limit());
      versions++;
    }
    // A crash can corrupt only the last record. If another record follows a corrupt record,
    // something else has damaged the file.
    for (int later = records.soonestAfter(end); later < records.bytes.limit(); later++) {
      if (records.followsAt(later, end)) {
        throw new IOException(file + " is damaged between bytes " + end + " and " + later);
      }
    }
    if (versions == 0) {
      throw new IOException(file + " has no complete version");
    }
    try (var in = new ObjectInputStream(new ByteArrayInputStream(objects.toByteArray()))) {
      for (int skipped = 1; skipped < versions; skipped++) {
        in.readObject();
      }
      return in.readObject();
    }
  }

  /**
   * The records in the bytes of a file. Each method takes the position at which a record starts.
   */
  private record Records(ByteBuffer bytes) {
    int first() {
      return isFormat2() ? FILE_HEADER_BYTES : 0;
    }

    boolean isCompleteAt(int start) {
      return fitsAt(start) && bytes.getInt(start + Integer.BYTES) == checksum(bodyAt(start));
    }

    /** Returns the first position at which a record could follow a corrupt record. */
    int soonestAfter(int corrupt) {
      if (!isFormat2() || !hasHeaderAt(corrupt)) {
        return corrupt + 1;
      }
      return fitsAt(corrupt) ? after(corrupt) : bytes.limit();
    }

    /** Returns whether a record starts at this position, which is after a corrupt record. */
    boolean followsAt(int start, int corrupt) {
      if (isFormat2()) {
        return hasHeaderAt(start);
      }
      // Format 1 can verify only an entire record. To take linear time, and not to mistake a
      // document's data for a record, look only for the next record and the last one.
      return fitsAt(start)
          && (after(start) == bytes.limit() || start == after(corrupt))
          && bodyAt(start).get(0) >= ObjectStreamConstants.TC_BASE
          && isCompleteAt(start);
    }

    ByteBuffer bodyAt(int start) {
      return bytes.slice(start + headerBytes(), bytes.getInt(start));
    }

    int after(int start) {
      return start + headerBytes() + bytes.getInt(start);
    }

    private boolean fitsAt(int start) {
      return hasHeaderAt(start) && bytes.getInt(start) <= bytes.limit() - start - headerBytes();
    }

    private boolean hasHeaderAt(int start) {
      if (start > bytes.limit() - headerBytes() || bytes.getInt(start) <= 0) {
        return false;
      }
      return !isFormat2()
          || bytes.getInt(start + Long.BYTES)
              == headerChecksum(bytes.getInt(Integer.BYTES), start, bytes.getLong(start));
    }

    private int headerBytes() {
      return isFormat2() ? RECORD_HEADER_BYTES : 2 * Integer.BYTES;
    }

    private boolean isFormat2() {
      return bytes.limit() >= FILE_HEADER_BYTES && bytes.getInt(0) == FORMAT_2;
    }
  }

  private byte[] serialize(Serializable version, ObjectOutputStream open) throws IOException {
    open.writeObject(version);
    open.flush();
    return buffer.toByteArray();
  }

  /** Appends a record, or returns false if the version can only be saved in a new file. */
  @SuppressWarnings("ReferenceEquality") // The stream also goes by identity.
  private boolean append(Serializable version, byte[] body) throws IOException {
    // For an object that it has written before, the stream writes only a reference. That is right
    // after an undo, but would lose the changes to a mutable object such as a ConcurrentOrderedMap.
    boolean isValue =
        version instanceof OrderedMap || version instanceof OrderedSet || version instanceof Record;
    if (body[0] == ObjectStreamConstants.TC_REFERENCE && (version == latest || !isValue)) {
      return false;
    }
    try (FileChannel channel = FileChannel.open(file, READ, WRITE)) {
      ByteBuffer header = ByteBuffer.allocate(FILE_HEADER_BYTES);
      channel.read(header);
      if (header.getInt(Integer.BYTES) != fileId || channel.size() != end) {
        return false; // Another program has replaced or changed the file.
      }
      writeRecord(channel.position(end), body);
      return true;
    } catch (NoSuchFileException deleted) {
      return false;
    }
  }

  /**
   * Writes a temporary file, and then renames it over the old file. A crash therefore leaves either
   * the complete old file or the complete new file.
   */
  private void replaceFile(byte[] body) throws IOException {
    Path target = file;
    if (Files.isSymbolicLink(file)) {
      FileChannel.open(file, CREATE, WRITE).close(); // The link's target may not exist yet.
      target = file.toRealPath();
    }
    Path next = target.resolveSibling("." + target.getFileName() + ".saving");
    Files.deleteIfExists(next);
    try {
      if (Files.exists(target)) {
        Files.copy(target, next, COPY_ATTRIBUTES); // The copy has the old file's permissions.
      }
      try (FileChannel channel = FileChannel.open(next, CREATE, WRITE, TRUNCATE_EXISTING)) {
        fileId = ThreadLocalRandom.current().nextInt();
        write(channel, ByteBuffer.allocate(FILE_HEADER_BYTES).putInt(FORMAT_2).putInt(fileId));
        writeRecord(channel, body);
      }
      firstVersionEnd = end;
      Files.move(next, target, ATOMIC_MOVE);
    } finally {
      Files.deleteIfExists(next);
    }
    // Flush the folder to the disk, so that the rename survives a power failure.
    try (FileChannel folder = FileChannel.open(target.getParent(), READ)) {
      folder.force(true);
    } catch (AccessDeniedException onWindows) {
      // Windows does not let Java open a folder.
    }
  }

  private void writeRecord(FileChannel channel, byte[] body) throws IOException {
    ByteBuffer record = ByteBuffer.allocate(RECORD_HEADER_BYTES + body.length);
    record.putInt(body.length).putInt(checksum(ByteBuffer.wrap(body)));
    record.putInt(headerChecksum(fileId, channel.position(), record.getLong(0)));
    write(channel, record.put(body));
    channel.force(true);
    end = channel.position();
  }

  private static void write(FileChannel channel, ByteBuffer filled) throws IOException {
    filled.flip();
    while (filled.hasRemaining()) {
      channel.write(filled);
    }
  }

  /** Covers the file's id and the position, so that a copy of a header is not valid elsewhere. */
  private static int headerChecksum(int fileId, long position, long lengthAndChecksum) {
    ByteBuffer fields = ByteBuffer.allocate(Integer.BYTES + 2 * Long.BYTES);
    return checksum(fields.putInt(fileId).putLong(position).putLong(lengthAndChecksum).flip());
  }

  private static int checksum(ByteBuffer bytes) {
    CRC32 crc = new CRC32();
    crc.update(bytes);
    return (int) crc.getValue();
  }
}
