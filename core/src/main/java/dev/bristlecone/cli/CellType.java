package dev.bristlecone.cli;

import java.util.regex.Pattern;

/**
 * The kind of text in a cell. The cells of one column mostly have the same type, so a cell of a
 * different type suggests that its row is a header, title or footer.
 */
enum CellType {
  /** Is empty, or is a placeholder such as {@code n/a} or {@code -}. */
  MISSING,
  NUMBER,
  /** Starts with a digit but is not a number, such as the date {@code 2024-05-01}. */
  FIGURES,
  /**
   * Starts with a letter and contains a digit, such as {@code A17}, or is an email address or URL.
   */
  CODE,
  WORD,
  /**
   * Starts with punctuation, or has a colon at the end of a word, such as {@code Source: survey}.
   */
  REMARK;

  private static final Pattern NO_VALUE = Pattern.compile("(?i)|n/?a|nan|null|[-?]");
  private static final Pattern CODE_SIGN = Pattern.compile("\\d|@|://");

  static CellType of(String cell) {
    if (NO_VALUE.matcher(cell).matches()) {
      return MISSING;
    } else if (Numbers.isLikeNumber(cell)) {
      return NUMBER;
    } else if (!Character.isLetterOrDigit(cell.codePointAt(0)) || (cell + " ").contains(": ")) {
      return REMARK;
    } else if (Character.isDigit(cell.charAt(0))) {
      return FIGURES;
    }
    return CODE_SIGN.matcher(cell).find() ? CODE : WORD;
  }

  /** Returns whether a cell of this type has content that is unlike the name of a column. */
  boolean isFormal() {
    return this != WORD && this != MISSING;
  }
}
