package dev.bristlecone.cli;

import dev.bristlecone.internal.text.Numbers;
import java.util.regex.Pattern;

/** What a cell looks like. The cells of one column mostly look alike. */
enum CellType {
  MISSING,
  NUMBER,
  /** Starts with a digit, as a date does. */
  FIGURES,
  /** Has a digit further on, or is an address. */
  CODE,
  WORD,
  /** Starts with punctuation, or has a colon after a word. */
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

  /** Whether it is unlike the name of a column. */
  boolean isFormal() {
    return this != WORD && this != MISSING;
  }
}
