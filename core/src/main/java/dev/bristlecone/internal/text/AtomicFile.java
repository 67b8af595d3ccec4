package dev.bristlecone.internal.text;

import static java.nio.file.StandardCopyOption.ATOMIC_MOVE;
import static java.nio.file.StandardCopyOption.REPLACE_EXISTING;
import static java.nio.file.StandardOpenOption.APPEND;
import static java.nio.file.StandardOpenOption.CREATE_NEW;
import static java.nio.file.StandardOpenOption.WRITE;
import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFileAttributeView;
import java.nio.file.attribute.PosixFileAttributes;
import java.util.UUID;

/** Replaces a file by writing beside it and renaming. */
public final class AtomicFile {
  /** As many as Linux follows. */
  private static final int MOST_LINKS = 40;

  private AtomicFile() {}

  /** What is to be in the file. */
  public interface Content {
    void writeTo(OutputStream out) throws IOException;
  }

  public static void replace(Path file, Content content) throws IOException {
    boolean exists = Files.exists(file);
    Path target = followLinks(file.toAbsolutePath());
    if (exists && (!Files.isRegularFile(file) || isDescriptor(target))) {
      // A rename would replace a pipe or device, or take a file from the one who has it open.
      try (OutputStream out = Files.newOutputStream(file, WRITE, APPEND)) {
        content.writeTo(out);
      }
      return;
    }
    if (exists && !Files.isWritable(file)) {
      throw new AccessDeniedException(file.toString());
    }
    // A missing folder fails here, under its own name and not the draft's.
    Path folder = requireNonNull(target.getParent()).toRealPath();
    Path draft = folder.resolve("." + UUID.randomUUID() + ".tmp");
    try {
      try (FileChannel channel = FileChannel.open(draft, CREATE_NEW, WRITE)) {
        if (exists) {
          copyAccess(target, draft);
        }
        content.writeTo(Channels.newOutputStream(channel));
        channel.force(true);
      }
      Files.move(draft, target, ATOMIC_MOVE, REPLACE_EXISTING);
    } finally {
      Files.deleteIfExists(draft);
    }
  }

  /** Where a link leads, even if nothing is there yet: it must go on pointing at the content. */
  private static Path followLinks(Path file) throws IOException {
    Path reached = file;
    for (int links = 0; Files.isSymbolicLink(reached) && !isDescriptor(reached); links++) {
      if (links == MOST_LINKS) {
        throw new FileSystemException(file.toString(), null, "Too many levels of symbolic links");
      }
      reached = reached.resolveSibling(Files.readSymbolicLink(reached));
    }
    return reached;
  }

  private static boolean isDescriptor(Path file) throws IOException {
    return file.resolveSibling(".").toRealPath().toString().matches("/(dev|proc/.+)/fd");
  }

  private static void copyAccess(Path from, Path to) throws IOException {
    PosixFileAttributeView view = Files.getFileAttributeView(to, PosixFileAttributeView.class);
    if (view == null) {
      return;
    }
    PosixFileAttributes access = Files.readAttributes(from, PosixFileAttributes.class);
    view.setPermissions(access.permissions());
    try {
      view.setGroup(access.group());
      view.setOwner(access.owner());
    } catch (FileSystemException notAllowed) {
      // Only root may give a file away, or to a group that its owner is not in.
    }
  }
}
