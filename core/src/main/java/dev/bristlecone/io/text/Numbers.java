package dev.bristlecone.io.text;

import java.math.BigDecimal;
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
  private static final Pattern LIKE_THOUSANDS = Pattern.compile(SIGN + "[1-9]\\d{0,2}[.,]\\d{3}");

  // These guess the separator, before there are keys. A date or a version is as good a sign.
  private static final String FIGURES = "[-+]?[\\d.]++";
  private static final String EXPONENT = "(?:[eE][-+]?\\d++)? *+";
  private static final Pattern FIGURES_ALONE = Pattern.compile(FIGURES + EXPONENT);
  private static final Pattern DECIMAL_COMMA_KEY =
      Pattern.compile("^(" + FIGURES + "),(?=\\d++" + EXPONENT + "[;\t])");
  private static final Pattern FIGURES_WITH_COMMA =
      Pattern.compile("\\s*" + FIGURES + ",\\d[\\d.,]*+\\s*");

  private final char separator;
  private boolean hasDecimalComma;
  private boolean hasDecimalPoint;
  private boolean hasCommaLikeThousands;

  public Numbers(char separator) {
    this.separator = separator;
  }

  public static boolean isNumber(String text) {
    return text.length() <= MAX_LENGTH && (isPlain(text) || NUMBER.matcher(text).matches());
  }

  static boolean isFigures(String text) {
    return FIGURES_ALONE.matcher(text).matches();
  }

  static boolean isFiguresWithComma(String line) {
    return FIGURES_WITH_COMMA.matcher(line).matches();
  }

  /** The line without the comma of a number that ends at a semicolon or tab. */
  static String withoutDecimalComma(String line) {
    return DECIMAL_COMMA_KEY.matcher(line).replaceFirst("$1");
  }

  /** Takes note of the mark in a key that {@linkplain #isNumber is a number}. */
  public void consider(String number) {
    if (!hasDecimalComma && number.indexOf(',') >= 0) {
      hasCommaLikeThousands = isLikeThousands(number);
      hasDecimalComma = !hasCommaLikeThousands;
    } else if (!hasDecimalPoint && number.indexOf('.') >= 0) {
      hasDecimalPoint = !isLikeThousands(number);
    }
  }

  public boolean haveCommas() {
    return hasDecimalComma || hasCommaLikeThousands;
  }

  /** Whether the keys so far could all be read, if commas separated the fields. */
  public boolean areClearAmongCommas() {
    return !hasCommaLikeThousands;
  }

  /** Why the key cannot be read as a number, or null if it can. */
  public @Nullable String faultOf(String key) {
    if (!isNumber(key)) {
      return "it is not a number (--keys text takes any key)";
    }
    char mark = separator == ',' ? ',' : '.';
    boolean isDoubtful = separator == ',' ? !hasDecimalComma : hasDecimalComma && !hasDecimalPoint;
    return isDoubtful && key.indexOf(mark) >= 0 && isLikeThousands(key)
        ? "its '" + mark + "' may mark thousands or decimals; drop it, or add a 0 to the decimals"
        : null;
  }

  /** The value of a key that has no {@linkplain #faultOf fault}. */
  public static BigDecimal valueOf(String number) {
    return new BigDecimal(number.replace(',', '.').replace('\u2212', '-'));
  }

  private static boolean isLikeThousands(String number) {
    return LIKE_THOUSANDS.matcher(number).matches();
  }

  /**
   * Digits with at most one point: most numbers, and several times as fast to tell as by the
   * pattern.
   */
  private static boolean isPlain(String text) {
    int start = text.startsWith("-") ? 1 : 0;
    int point = text.indexOf('.');
    for (int i = start; i < text.length(); i++) {
      if (i != point && (text.charAt(i) < '0' || text.charAt(i) > '9')) {
        return false;
      }
    }
    return text.length() > start + (point < 0 ? 0 : 1);
  }
}
