package dev.bristlecone.internal.serial;

/**
 * The numeric codes of the serial format. Serialized data contains them, so the meaning of a code
 * must never change.
 */
final class FormatCodes {
  static final int VERSION = 2;

  /** From this version on, a stream has a ledger, and a tree may refer to an earlier tree. */
  static final int FIRST_VERSION_WITH_BASES = 2;

  static final int AVL = 1;
  static final int RED_BLACK = 2;

  static final int NO_DEFAULT = 0;
  static final int DEFAULT_VALUE = 1;
  static final int DEFAULT_PROC = 2;

  static final int HAS_LEFT = 1;
  static final int HAS_RIGHT = 2;
  static final int SUBTREE_OF_BASE = 4;

  static final int NO_BASE = 0;

  private FormatCodes() {}
}
