package dev.bristlecone.cli;

import java.math.BigDecimal;
import java.util.List;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Reads the numeric keys of one file. */
final class Numbers {
  /** Parsing takes time that grows with the square of the length. */
  private static final int MAX_LENGTH = 1000;

  private static final Pattern NUMBER =
      Pattern.compile("[-+\u2212]?(?:\\d++(?:[.,]\\d*+)?|[.,]\\d++)(?:[eE][-+]?\\d{1,9})?");
  private static final Pattern LIKE_THOUSANDS =
      Pattern.compile("[-+\u2212]?[1-9]\\d{0,2}[.,]\\d{3}");

  /** The mark that may group thousands in this file, so that 1.234 or 1,234 is in doubt. */
  private final @Nullable Character doubtfulMark;

  Numbers(char separator, List<String> keys) {
    boolean hasDecimalComma = hasSureDecimal(keys, ',');
    if (separator == ',') {
      doubtfulMark = hasDecimalComma ? null : Character.valueOf(',');
    } else {
      doubtfulMark = hasDecimalComma && !hasSureDecimal(keys, '.') ? Character.valueOf('.') : null;
    }
  }

  static boolean isNumber(String text) {
    return text.length() <= MAX_LENGTH && NUMBER.matcher(text).matches();
  }

  private static boolean hasSureDecimal(List<String> keys, char mark) {
    return keys.stream()
        .anyMatch(
            key ->
                key.indexOf(mark) >= 0 && isNumber(key) && !LIKE_THOUSANDS.matcher(key).matches());
  }

  Key parse(String text) {
    if (!isNumber(text)) {
      throw new IllegalArgumentException("it is not a number (--keys text takes any key)");
    } else if (doubtfulMark != null
        && text.indexOf(doubtfulMark) >= 0
        && LIKE_THOUSANDS.matcher(text).matches()) {
      throw new IllegalArgumentException(
          "its '"
              + doubtfulMark
              + "' may mark thousands or decimals; drop it, or add a 0 to the decimals");
    }
    return Key.ofNumber(text, new BigDecimal(text.replace(',', '.').replace('\u2212', '-')));
  }
}
