package examples;

import static java.nio.file.StandardCopyOption.ATOMIC_MOVE;
import static java.nio.file.StandardOpenOption.APPEND;
import static java.nio.file.StandardOpenOption.READ;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.io.Serializable;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.zip.CRC32;

/**
 * Saves each version of a document so that a crash loses at most the save that was in progress.
 *
 * <p>All versions in a file are written through one open ObjectOutputStream, so each later version
 * of a map is serialized as only its changes. Each version is appended as a record that consists of
 * the length of its bytes, their checksum, and the bytes themselves. When the appended changes grow
 * larger than the first version, the next save starts a new file.
 *
 * <p>Use only one Autosave for each file, and call it from one thread at a time.
 */
public final class Autosave {
  private static final int HEADER_BYTES = 2 * Integer.BYTES;

  private final Path file;
  private final ByteArrayOutputStream buffer = new ByteArrayOutputStream();

  /** The current file's stream, or null if the next save must start a new file. */
  private ObjectOutputStream stream;

  private long documentBytes;
  private long editBytes;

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
    if (open == null || editBytes > documentBytes) {
      open = new ObjectOutputStream(buffer);
      documentBytes = replaceFile(recordOf(version, open));
      editBytes = 0;
    } else {
      editBytes += append(file, recordOf(version, open));
    }
    stream = open;
  }

  /**
   * Returns the last version that was saved completely. Load only files that you trust, because
   * this method uses Java serialization.
   *
   * @throws IOException if the file has no complete version, or is damaged before its last record
   */
  public static Object load(Path file) throws IOException, ClassNotFoundException {
    ByteBuffer bytes = ByteBuffer.wrap(Files.readAllBytes(file));
    ByteArrayOutputStream objects = new ByteArrayOutputStream();
    int versions = 0;
    int end = 0;
    for (; isRecordAt(end, bytes); end += HEADER_BYTES + bytes.getInt(end)) {
      objects.write(bytes.array(), end + HEADER_BYTES, bytes.getInt(end));
      versions++;
    }
    // A crash can corrupt only the last record. If a valid record follows a corrupt record,
    // something else has damaged the file.
    for (int later = end + 1; later < bytes.limit(); later++) {
      if (isRecordAt(later, bytes)) {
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

  private ByteBuffer recordOf(Serializable version, ObjectOutputStream open) throws IOException {
    open.writeObject(version);
    open.flush();
    byte[] bytes = buffer.toByteArray();
    return ByteBuffer.allocate(HEADER_BYTES + bytes.length)
        .putInt(bytes.length)
        .putInt(checksum(ByteBuffer.wrap(bytes)))
        .put(bytes)
        .flip();
  }

  private static boolean isRecordAt(int start, ByteBuffer bytes) {
    int room = bytes.limit() - start - HEADER_BYTES;
    int length = room > 0 ? bytes.getInt(start) : 0;
    return length > 0
        && length <= room
        && bytes.getInt(start + Integer.BYTES)
            == checksum(bytes.slice(start + HEADER_BYTES, length));
  }

  private static int checksum(ByteBuffer bytes) {
    CRC32 crc = new CRC32();
    crc.update(bytes);
    return (int) crc.getValue();
  }

  /**
   * Writes the record to a temporary file, and then renames that file over the old file. A crash
   * therefore leaves either the complete old file or the complete new file.
   */
  private int replaceFile(ByteBuffer record) throws IOException {
    Path next = Files.createTempFile(file.getParent(), "autosave", ".tmp");
    try {
      int written = append(next, record);
      Files.move(next, file, ATOMIC_MOVE);
      syncFolder();
      return written;
    } finally {
      Files.deleteIfExists(next);
    }
  }

  private static int append(Path target, ByteBuffer record) throws IOException {
    try (FileChannel channel = FileChannel.open(target, APPEND)) {
      while (record.hasRemaining()) {
        channel.write(record);
      }
      channel.force(true);
    }
    return record.limit();
  }

  /** Flushes the directory to the disk, so that the rename survives a power failure. */
  private void syncFolder() throws IOException {
    try (FileChannel folder = FileChannel.open(file.getParent(), READ)) {
      folder.force(true);
    } catch (AccessDeniedException onWindows) {
      // Windows does not let Java open a folder.
    }
  }
}
