package dev.bristlecone.cli;

import dev.bristlecone.io.text.Numbers;
import dev.bristlecone.io.text.Rows;
import java.util.HashSet;
import java.util.Set;

/** How many of a file's keys are numbers, and how they mark their decimals. */
final class KeyVote {
  final Numbers numbers;

  private final Rows rows;
  private final int firstRow;
  private int numberCount;
  private int textCount;

  KeyVote(Layout layout, char separator) {
    rows = layout.rows();
    numbers = new Numbers(separator);
    firstRow = layout.topRows(true);
    boolean isInTextOrder = true;
    String previous = "";
    for (int row = firstRow; row < rows.size(); row++) {
      String key = layout.key(row);
      if (key == null) {
        continue;
      } else if (Numbers.isNumber(key)) {
        numberCount++;
        numbers.consider(key);
      } else {
        textCount++;
      }
      isInTextOrder = isInTextOrder && previous.compareTo(key) <= 0;
      previous = key;
    }
    if (!layout.isTable()) {
      correctForEntries(layout.header() == null && !isInTextOrder);
    }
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
    String first = mayHaveHeader ? rows.key(0) : null;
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
    for (int row = firstRow; row < rows.size() && keys.size() < enough; row++) {
      String key = rows.key(row);
      if (key != null && Numbers.isNumber(key) == areNumbers) {
        keys.add(key);
      }
    }
    return keys.size();
  }
}
