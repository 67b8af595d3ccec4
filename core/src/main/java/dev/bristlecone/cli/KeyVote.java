package dev.bristlecone.cli;

import java.util.HashSet;
import java.util.Set;

/**
 * Counts how many of a file's keys are numbers, so that the majority can decide whether keys are
 * compared as numbers or as text. Also passes the numeric keys to the input's {@link Numbers},
 * which infers the decimal mark from them.
 */
final class KeyVote {
  /**
   * How many keys that are not plain numbers are tested for forms such as {@code $9}. The sample is
   * the start of the file, up to that many such keys.
   */
  private static final int SAMPLE_KEYS = 1000;

  private final Input input;
  private int numberCount;
  private int textCount;

  KeyVote(Input input, boolean mayHaveHeader) {
    this.input = input;
    boolean isInTextOrder = true;
    String previous = "";
    for (int row = input.start; row < input.end; row++) {
      String key = input.typedKey(row);
      if (key == null) {
        continue;
      }
      boolean isNumber = Numbers.isNumber(key);
      numberCount += isNumber ? 1 : 0;
      textCount += isNumber ? 0 : 1;
      if (isNumber || (textCount <= SAMPLE_KEYS && Numbers.isLikeNumber(key))) {
        input.numbers.consider(key);
      }
      isInTextOrder = isInTextOrder && previous.compareTo(key) <= 0;
      previous = key;
    }
    if (!input.isTable) {
      correctForEntries(mayHaveHeader && !isInTextOrder);
    }
  }

  /** Returns the count of numeric keys minus the count of other keys. */
  long lead() {
    return (long) numberCount - textCount;
  }

  /**
   * Adjusts the counts for an entry file. A first key that is not a number is not counted if it may
   * be a header.
   *
   * <p>A file that {@code sort} wrote in text order must be read as text again, or the entries that
   * are not numbers would then be skipped. So the caller assumes that a file in text order has no
   * header. And since sorting drops repeated keys, the keys count as numbers if most of the
   * distinct keys are numbers, however often the others repeat.
   */
  private void correctForEntries(boolean mayHaveHeader) {
    String first = mayHaveHeader ? input.typedKey(0) : null;
    if (first != null && !Numbers.isNumber(first)) {
      textCount--;
    }
    if (numberCount > 0 && lead() <= 0) {
      int distinctNumbers = countDistinct(true, numberCount);
      int distinctTexts = countDistinct(false, distinctNumbers);
      if (distinctNumbers > distinctTexts) {
        numberCount = distinctNumbers;
        textCount = distinctTexts;
      }
    }
  }

  private int countDistinct(boolean areNumbers, int enough) {
    Set<String> keys = new HashSet<>();
    for (int row = input.start; row < input.end && keys.size() < enough; row++) {
      String key = input.typedKey(row);
      if (key != null && Numbers.isNumber(key) == areNumbers) {
        keys.add(key);
      }
    }
    return keys.size();
  }
}
