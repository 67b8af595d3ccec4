package dev.bristlecone.internal.text;

import java.math.BigDecimal;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Every rule on what a number looks like. An instance reads the keys of one file, once it has been
 * shown them all: a comma or a point may mark decimals or thousands, and the other keys tell which.
 */
public final class Numbers {
  /** Parsing takes time that grows with the square of the length. */
  private static final int MAX_LENGTH = 1000;

  private static final String SIGN = "[-+\u2212]?";
  private static final Pattern NUMBER =
      Pattern.compile(SIGN + "(?:\\d++(?:[.,]\\d*+)?|[.,]\\d++)(?:[eE][-+]?\\d{1,9})?");
  private static final Pattern GROUPS =
      Pattern.compile(SIGN + "[1-9]\\d{0,2}([.,])\\d{3}(?:\\1\\d{3})*+(?:(?!\\1)[.,]\\d++)?");
  private static final Pattern DECORATION =
      Pattern.compile(
          "^(" + SIGN + ")\\p{Sc}\\h?|\\h?[\\p{Sc}%]$|(?<=\\d)[\\h'’](?=\\d{3}(?!\\d))");
  private static final char NONE = 0;

  // These guess the separator, before there are keys. A date or a version is as good a sign.
  private static final String FIGURES = "[-+]?[\\d.]++";
  private static final String EXPONENT = "(?:[eE][-+]?\\d++)? *+";
  static final Pattern FIGURES_ALONE = Pattern.compile(FIGURES + EXPONENT);
  static final Pattern DECIMAL_COMMA_KEY =
      Pattern.compile("^(" + FIGURES + "),(?=\\d++" + EXPONENT + "[;\t])");
  static final Pattern FIGURES_WITH_COMMA = Pattern.compile("\\s*" + FIGURES + ",\\d[\\d.,]*+\\s*");

  private final char separator;
  private final boolean isMarkGiven;
  private String decimalMarks;
  private @Nullable String firstUnclear;
  private boolean hasUnclearComma;
  private boolean hasInteger;

  /** The decimal mark is empty if the keys are to tell. */
  public Numbers(char separator, String decimalMark) {
    this.separator = separator;
    isMarkGiven = !decimalMark.isEmpty();
    decimalMarks = decimalMark;
  }

  /** Digits with at most one mark and an exponent. */
  public static boolean isNumber(String text) {
    return isPlain(text, 1) || (text.length() <= MAX_LENGTH && NUMBER.matcher(text).matches());
  }

  /** Also with groups of thousands, or the sign of a currency or of percent. */
  public static boolean isLikeNumber(String text) {
    String bare = bare(text);
    return isNumber(bare) || thousandsMarkOf(bare) != NONE;
  }

  /** Takes note of the marks in a key that {@linkplain #isLikeNumber is like a number}. */
  public void consider(String key) {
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

  /** The guess on which the order of the keys rests, if there is one. */
  public Optional<String> doubt() {
    if (firstUnclear == null || !decimalMarks.isEmpty() || !hasInteger) {
      return Optional.empty();
    }
    char mark = lastMarkOf(firstUnclear);
    return Optional.of(
        "the '%c' in %s was read as a mark of %s; --decimal point or --decimal comma names the decimal one"
            .formatted(mark, firstUnclear, marksThousands(mark) ? "thousands" : "decimals"));
  }

  /** Whether a key such as 1,250 has decimals here, but would not be read so among commas. */
  public boolean needSemicolons() {
    return hasUnclearComma && !marksThousands(',') && (isMarkGiven || decimalMarks.isEmpty());
  }

  /** Null if the key is not a number. */
  public @Nullable BigDecimal valueOf(String key) {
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

  /** Whether 1,250 or 1.250 is above a thousand. With nothing to go by, only among commas. */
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

  /** The mark that stands where one of thousands would. */
  private static char thousandsMarkOf(String bare) {
    Matcher groups = GROUPS.matcher(bare);
    return bare.length() <= MAX_LENGTH && groups.matches() ? groups.group(1).charAt(0) : NONE;
  }

  private static char lastMarkOf(String number) {
    int last = Math.max(number.lastIndexOf(','), number.lastIndexOf('.'));
    return last < 0 ? NONE : number.charAt(last);
  }

  /** Digits with few marks: most numbers, and much faster to tell than by the pattern. */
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
