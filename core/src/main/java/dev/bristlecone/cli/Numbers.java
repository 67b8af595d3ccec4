package dev.bristlecone.cli;

import java.math.BigDecimal;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Decides which texts are numbers, and parses them.
 *
 * <p>A <em>mark</em> is a comma or a point in a number. Either can start the decimals or separate
 * thousands, so {@code 1,250} is ambiguous. The other keys of the file can settle that: {@code 9,5}
 * shows that the comma is a decimal mark. An instance therefore serves one file. Call {@link
 * #consider} for its keys first, and {@link #valueOf} afterwards.
 */
final class Numbers {
  /** Longer texts do not count as numbers, because parsing takes quadratic time in the length. */
  private static final int MAX_LENGTH = 1000;

  private static final String SIGN = "[-+\u2212]?";
  private static final Pattern NUMBER =
      Pattern.compile(SIGN + "(?:\\d++(?:[.,]\\d*+)?|[.,]\\d++)(?:[eE][-+]?\\d{1,9})?");

  /** Matches a number with groups of thousands, such as {@code 1,250,000.5}. */
  private static final Pattern GROUPS =
      Pattern.compile(SIGN + "[1-9]\\d{0,2}([.,])\\d{3}(?:\\1\\d{3})*+(?:(?!\\1)[.,]\\d++)?");

  /** Matches a currency sign, a percent sign, or a space or apostrophe between thousands. */
  private static final Pattern DECORATION =
      Pattern.compile(
          "^(" + SIGN + ")\\p{Sc}\\h?|\\h?[\\p{Sc}%]$|(?<=\\d)[\\h'’](?=\\d{3}(?!\\d))");

  private static final char NONE = 0;

  private final char separator;
  private final boolean isMarkGiven;
  private String decimalMarks;
  private @Nullable String firstUnclear;
  private boolean hasUnclearComma;
  private boolean hasInteger;

  /**
   * Creates a parser for the keys of one file.
   *
   * @param decimalMark {@code "."} or {@code ","}, or the empty string to infer it from the keys
   */
  Numbers(char separator, String decimalMark) {
    this.separator = separator;
    isMarkGiven = !decimalMark.isEmpty();
    decimalMarks = decimalMark;
  }

  /**
   * Returns whether the text is digits with an optional sign, at most one mark, and an optional
   * exponent, such as {@code -9,5} or {@code 1e2}.
   */
  static boolean isNumber(String text) {
    return isPlain(text, 1) || (text.length() <= MAX_LENGTH && NUMBER.matcher(text).matches());
  }

  /**
   * Returns whether the text is a number when groups of thousands and a currency or percent sign
   * are also allowed, as in {@code $1,250.50} or {@code 9%}.
   */
  static boolean isLikeNumber(String text) {
    String bare = bare(text);
    return isNumber(bare) || thousandsMarkOf(bare) != NONE;
  }

  /**
   * Records what the key shows about the file's decimal mark. The key must {@linkplain
   * #isLikeNumber look like a number}.
   */
  void consider(String key) {
    char mark = isPlain(key, 0) ? NONE : lastMarkOf(key);
    hasInteger |= mark == NONE;
    if (mark == NONE || (!isMarkGiven && isDecimal(mark))) {
      return;
    }
    String bare = bare(key);
    char thousands = thousandsMarkOf(bare);
    if (thousands != NONE && isNumber(bare)) {
      firstUnclear = firstUnclear == null ? key : firstUnclear;
      hasUnclearComma |= mark == ',';
    } else if (!isMarkGiven) {
      char shown = thousands != mark ? mark : mark == ',' ? '.' : ',';
      decimalMarks = decimalMarks.replace(String.valueOf(shown), "") + shown;
    }
  }

  /** Returns a warning if the order of the keys depends on a guess about an ambiguous mark. */
  Optional<String> warning() {
    if (firstUnclear == null || !decimalMarks.isEmpty() || !hasInteger) {
      return Optional.empty();
    }
    char mark = lastMarkOf(firstUnclear);
    return Optional.of(
        "the '%c' in %s was read as a mark of %s; --decimal point or --decimal comma names the decimal one"
            .formatted(mark, firstUnclear, marksThousands(mark) ? "thousands" : "decimals"));
  }

  /**
   * Returns whether the keys must be written with semicolons as separators to read back with the
   * same values. That is so if {@code 1,250} means 1.25 here and no other key is known to show it,
   * because in a comma-separated file it would be read as 1250.
   */
  boolean needSemicolons() {
    return hasUnclearComma && !marksThousands(',') && (isMarkGiven || decimalMarks.isEmpty());
  }

  /** Returns the exact value of the key, or null if the key is not a number. */
  @Nullable BigDecimal valueOf(String key) {
    if (isPlain(key, 0) || (isPlain(key, 1) && !marksThousands(lastMarkOf(key)))) {
      return new BigDecimal(key.replace(',', '.'));
    }
    String bare = bare(key);
    char mark = thousandsMarkOf(bare);
    if (mark != NONE && (marksThousands(mark) || (!isMarkGiven && !isNumber(bare)))) {
      bare = bare.replace(String.valueOf(mark), "");
    }
    return isNumber(bare) && !(isMarkGiven && marksThousands(lastMarkOf(bare)))
        ? new BigDecimal(bare.replace(',', '.').replace('\u2212', '-'))
        : null;
  }

  /**
   * Returns whether the mark in an ambiguous key such as {@code 1,250} or {@code 1.250} separates
   * thousands. If no decimal mark is known, only a comma in a comma-separated file does.
   */
  private boolean marksThousands(char mark) {
    return decimalMarks.isEmpty()
        ? mark == ',' && separator == ','
        : mark != NONE && !isDecimal(mark);
  }

  private boolean isDecimal(char mark) {
    return decimalMarks.indexOf(mark) >= 0;
  }

  private static String bare(String key) {
    return DECORATION.matcher(key).replaceAll("$1");
  }

  /** Returns the mark that could separate thousands in the number, or {@link #NONE}. */
  private static char thousandsMarkOf(String bare) {
    Matcher groups = GROUPS.matcher(bare);
    return bare.length() <= MAX_LENGTH && groups.matches() ? groups.group(1).charAt(0) : NONE;
  }

  private static char lastMarkOf(String number) {
    int last = Math.max(number.lastIndexOf(','), number.lastIndexOf('.'));
    return last < 0 ? NONE : number.charAt(last);
  }

  /**
   * Returns whether the text is digits with an optional minus and at most {@code mostMarks} marks.
   * This covers most numbers, and is much faster than a regular expression.
   */
  private static boolean isPlain(String text, int mostMarks) {
    int start = text.startsWith("-") ? 1 : 0;
    int marks = 0;
    for (int i = start; i < text.length(); i++) {
      char c = text.charAt(i);
      if ((c < '0' || c > '9') && ((c != '.' && c != ',') || ++marks > mostMarks)) {
        return false;
      }
    }
    return text.length() > start + marks && text.length() <= MAX_LENGTH;
  }
}
