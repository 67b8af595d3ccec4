package dev.bristlecone.internal.text;

import static java.nio.file.StandardCopyOption.COPY_ATTRIBUTES;

import java.io.IOException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.AclEntry;
import java.nio.file.attribute.AclFileAttributeView;
import java.nio.file.attribute.FileAttribute;
import java.nio.file.attribute.PosixFileAttributeView;
import java.nio.file.attribute.PosixFileAttributes;
import java.nio.file.attribute.PosixFilePermission;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.List;
import java.util.Set;

/**
 * Creates a file with the access rights of the file that it will replace. Where a right cannot be
 * copied, the new file allows less than the old one.
 *
 * <p>Java cannot read or remove a POSIX access control list (ACL). So if the old file has no ACL,
 * the new one keeps any ACL that it inherits from its folder. {@code EntryFile.write} states this
 * limit. The new file starts as a copy of the old one, because that is the only way to copy an ACL.
 */
final class FileAccess {
  private static final Set<PosixFilePermission> PRIVATE_FOLDER =
      PosixFilePermissions.fromString("rwx------");
  private static final Set<PosixFilePermission> PRIVATE_FILE =
      PosixFilePermissions.fromString("rw-------");

  private record InitialAcl(String name, List<AclEntry> value)
      implements FileAttribute<List<AclEntry>> {}

  private FileAccess() {}

  static void createPrivateFolder(Path folder) throws IOException {
    Files.createDirectory(folder, PosixFilePermissions.asFileAttribute(PRIVATE_FOLDER));
    // A umask such as 177 removes rights that the owner needs. Setting them in every case would
    // clear the setgid bit, through which a new file gets the group of a shared folder.
    if (!Files.getPosixFilePermissions(folder).containsAll(PRIVATE_FOLDER)) {
      Files.setPosixFilePermissions(folder, PRIVATE_FOLDER);
    }
  }

  /**
   * Creates {@code file} with the owner, group and POSIX ACL of {@code old}, as far as that is
   * allowed. The file must be in a private folder, and the caller must truncate it.
   *
   * @return the permissions to set once the file is written, which never include setuid or setgid
   */
  static Set<PosixFilePermission> createLike(Path old, Path file) throws IOException {
    PosixFileAttributes access = Files.readAttributes(old, PosixFileAttributes.class);
    // Copying the whole file is the only way in Java to copy its ACL. The permissions alone are not
    // enough: with an ACL, the group's bits are the most that any listed user or group may do.
    boolean canCopy = Files.isReadable(old);
    if (canCopy) {
      Files.copy(old, file, COPY_ATTRIBUTES);
    } else {
      Files.createFile(file);
    }
    PosixFileAttributeView view = Files.getFileAttributeView(file, PosixFileAttributeView.class);
    view.setPermissions(PRIVATE_FILE);
    try {
      view.setGroup(access.group());
      view.setOwner(access.owner());
    } catch (FileSystemException notAllowed) {
      // Ignored: only root may change a file's owner, or set a group that the owner is not in.
    }
    boolean isAllKept = canCopy && view.readAttributes().group().equals(access.group());
    return isAllKept ? access.permissions() : safeForAnyGroup(access.permissions());
  }

  /**
   * Returns permissions in which the group and other users have only the rights that both had. When
   * a file's group changes, users move between those two classes, in both directions.
   */
  static Set<PosixFilePermission> safeForAnyGroup(Set<PosixFilePermission> permissions) {
    char[] rights = PosixFilePermissions.toString(permissions).toCharArray();
    for (int group = 3, others = 6; others < rights.length; group++, others++) {
      if (rights[group] != rights[others]) {
        rights[group] = '-';
        rights[others] = '-';
      }
    }
    return PosixFilePermissions.fromString(new String(rights));
  }

  /** Returns the file's ACL on a system such as Windows, or an empty list if it has none. */
  static List<AclEntry> aclOf(Path file) throws IOException {
    AclFileAttributeView view = Files.getFileAttributeView(file, AclFileAttributeView.class);
    return view == null ? List.of() : view.getAcl();
  }

  /** Creates an empty file with the ACL. */
  static void createWithAcl(Path file, List<AclEntry> acl) throws IOException {
    try {
      Files.createFile(file, new InitialAcl("acl:acl", acl));
    } catch (UnsupportedOperationException onlyAfterCreation) {
      Files.createFile(file);
    }
    // The system may have added entries that the folder passes on to new files.
    if (!aclOf(file).equals(acl)) {
      Files.getFileAttributeView(file, AclFileAttributeView.class).setAcl(acl);
    }
  }
}
