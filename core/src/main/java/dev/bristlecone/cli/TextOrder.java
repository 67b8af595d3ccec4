package dev.bristlecone.cli;

import static java.util.Objects.requireNonNull;

import dev.bristlecone.internal.text.Rows;
import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Finds keys that sort differently as text than by the numbers in them, such as {@code 10:00} and
 * {@code 9:00}. Only keys that have a digit before any letter are examined.
 */
final class TextOrder {
  /** Matches the number that starts a key, with its sign, currency, marks and exponent. */
  private static final Pattern FIRST_NUMBER =
      Pattern.compile("[^\\p{L}\\d]*+(?:\\d|[.,\\h'’](?=\\d))++(?:[eE][-+]?\\d++)?");

  /** Matches the start of a date that does not have its year first, such as {@code 1/2/26}. */
  private static final Pattern YEAR_LAST =
      Pattern.compile(
          "\\d\\d?(?:([-./])\\w{1,3}\\1\\d\\d(?![.\\d])|[-./ ](?:.{0,12}[-./ ])?(?:19|20)\\d\\d\\b)");

  private static final Pattern DIGITS = Pattern.compile("0*(\\d+)");

  /** A number such as {@code 1,250} is tried with each decimal mark. */
  private static final List<Numbers> READINGS =
      List.of(new Numbers(',', "."), new Numbers(',', ","));

  /** How many keys to skip at once while they all start with the same letter. */
  private static final int STRIDE = 1000;

  private TextOrder() {}

  /**
   * Returns a warning that names the first two neighbouring keys whose order may be wrong.
   *
   * @param sorted the indexes of the rows that have a key, in text order
   */
  static Optional<String> warning(Rows rows, int[] sorted) {
    String previous = null;
    for (int i = 0; i < sorted.length; i++) {
      String key = requireNonNull(rows.key(sorted[i]));
      // Reading every key out of file order would slow down the sorting of a large file of words.
      if (i + STRIDE < sorted.length
          && !key.isEmpty()
          && Character.isLetter(key.charAt(0))
          && requireNonNull(rows.key(sorted[i + STRIDE])).charAt(0) == key.charAt(0)) {
        i += STRIDE;
      }
      if (key.equals(previous) || !startsWithDigit(key)) {
        continue;
      }
      if (previous != null && mayBeOutOfOrder(previous, key)) {
        return Optional.of(
            "keys were sorted as text, so %s comes before %s; --keys text confirms that, and --keys number sorts amounts such as $9 by value"
                .formatted(previous, key));
      }
      previous = key;
    }
    return Optional.empty();
  }

  /** Returns whether the key starts with a digit, after any signs such as {@code -$}. */
  private static boolean startsWithDigit(String key) {
    for (int i = 0; i < key.length() && !Character.isLetter(key.charAt(i)); i++) {
      if (isDigit(key.charAt(i))) {
        return true;
      }
    }
    return false;
  }

  private static boolean mayBeOutOfOrder(String first, String second) {
    // Nothing shows whether the day or the month comes first, so no order of these is certain.
    if (YEAR_LAST.matcher(first).lookingAt() && YEAR_LAST.matcher(second).lookingAt()) {
      return true;
    }
    return !areAligned(first, second)
        && (READINGS.stream().anyMatch(numbers -> startsHigher(first, second, numbers))
            || byNumbers(first).compareTo(byNumbers(second)) > 0);
  }

  /**
   * Returns whether the keys have no sign and differ only in their digits, as two ISO dates do.
   * This is the common case in a large file, and is much faster to check than the others.
   */
  private static boolean areAligned(String first, String second) {
    if (first.length() != second.length() || !isDigit(first.charAt(0))) {
      return false;
    }
    for (int i = 0; i < first.length(); i++) {
      char one = first.charAt(i);
      char other = second.charAt(i);
      if (one != other && !(isDigit(one) && isDigit(other))) {
        return false;
      }
    }
    return true;
  }

  private static boolean startsHigher(String first, String second, Numbers numbers) {
    BigDecimal one = firstNumber(first, numbers);
    BigDecimal other = firstNumber(second, numbers);
    return one != null && other != null && one.compareTo(other) > 0;
  }

  private static @Nullable BigDecimal firstNumber(String key, Numbers numbers) {
    Matcher number = FIRST_NUMBER.matcher(key);
    return number.lookingAt() ? numbers.valueOf(number.group()) : null;
  }

  /**
   * Returns a text that sorts as the key would if each run of digits were compared by value. Each
   * run loses its leading zeros and is preceded by its length.
   */
  private static String byNumbers(String key) {
    return DIGITS
        .matcher(key)
        .replaceAll(run -> (1_000_000_000 + run.group(1).length()) + run.group(1));
  }

  private static boolean isDigit(char c) {
    return c >= '0' && c <= '9';
  }
}
