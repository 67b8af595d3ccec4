package dev.bristlecone.cli;

import dev.bristlecone.internal.text.Numbers;
import java.util.HashSet;
import java.util.Set;

/** How many of a file's keys are numbers, and how they mark their decimals. */
final class KeyVote {
  /** So many of the keys that are not plain numbers get a closer look. */
  private static final int SAMPLE_KEYS = 1000;

  private final Input input;
  private int numberCount;
  private int textCount;

  // Up to the end of the sample.
  private int likeNumbers;
  private int words;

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
      boolean isInSample = textCount <= SAMPLE_KEYS;
      if (isNumber || (isInSample && Numbers.isLikeNumber(key))) {
        input.numbers.consider(key);
        likeNumbers += isInSample ? 1 : 0;
      } else if (isInSample && CellType.of(key) != CellType.MISSING) {
        words++;
      }
      isInTextOrder = isInTextOrder && previous.compareTo(key) <= 0;
      previous = key;
    }
    if (!input.isTable) {
      correctForEntries(mayHaveHeader && !isInTextOrder);
    }
  }

  /** Whether a third of the keys look like numbers, if only with a sign or thousands marks. */
  boolean areManyLikeNumbers() {
    return likeNumbers > 1 && 2L * likeNumbers >= words;
  }

  /** How many more keys are numbers than are not. */
  long lead() {
    return (long) numberCount - textCount;
  }

  /**
   * Entries that are sorted as text must be read back as text, or some would be skipped then. So a
   * file in text order has no header, and repeats, which sorting drops, cannot decide for text.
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
