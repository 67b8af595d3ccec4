package dev.bristlecone.internal.text;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Examines each row of a file for signs that the file was misread, such as a wrongly guessed
 * separator, and produces the warning messages.
 */
public final class Warnings {
  private static final String REMEDY = "; a first line such as sep=; names the separator";
  private static final Pattern FIGURES_WITH_COMMA =
      Pattern.compile("\\s*" + Syntax.FIGURES + ",\\d[\\d.,]*+\\s*");

  private final SeparatorGuess guess;
  private final boolean isGuessed;
  private @Nullable Row firstWithOtherSeparator;
  private @Nullable Row firstSplitNumber;
  private boolean hasPlainValue;
  private boolean hasKeyAlone;
  private int rows;
  private int rowsWithMoreColumns;
  private int rowsWithTightColumns;

  Warnings(SeparatorGuess guess, boolean isGuessed) {
    this.guess = guess;
    this.isGuessed = isGuessed;
  }

  void consider(Row row) {
    rows++;
    rowsWithMoreColumns += row.lastFilled() > 1 ? 1 : 0;
    rowsWithTightColumns += row.isProse() ? 0 : 1;
    if (row.lastFilled() < 1) {
      hasKeyAlone = true;
      if (firstWithOtherSeparator == null && hasOtherSeparator(row)) {
        firstWithOtherSeparator = row;
      }
    } else if (hasPlainValue || !FIGURES_WITH_COMMA.matcher(row.text()).matches()) {
      hasPlainValue = true;
    } else if (firstSplitNumber == null) {
      firstSplitNumber = row;
    }
  }

  private boolean hasOtherSeparator(Row row) {
    String key = row.cell(0);
    return (key.contains(";") || key.contains("\t")) && row.text().indexOf(Syntax.QUOTE) < 0;
  }

  /**
   * Returns whether at least half of the rows have extra columns that do not read as part of a
   * phrase. See {@link Row#isProse}.
   */
  public boolean isLikeUnevenTable() {
    return rows > 0 && rowsWithTightColumns >= rows - rowsWithTightColumns;
  }

  public List<String> all() {
    List<String> warnings = new ArrayList<>();
    if (rows > 1 && rowsWithMoreColumns == rows) {
      warnings.add(
          "every line has more than two columns; all after the first were kept as one value");
    }
    warnings.addAll(aboutSeparator());
    return warnings;
  }

  /** Returns the warnings about the separator, in a new list that the caller may add to. */
  public List<String> aboutSeparator() {
    List<String> warnings = new ArrayList<>();
    if (!isGuessed) {
      return warnings;
    }
    String taken = Syntax.nameOf(guess.separator());
    if (guess.rival() != null) {
      String fits = ", though the " + Syntax.nameOf(guess.rival()) + " would also fit";
      warnings.add("took the " + taken + " as the separator" + fits + REMEDY);
    }
    if (firstWithOtherSeparator != null) {
      String fault = " has another separator than the " + taken + ", and was read as a key alone";
      warnings.add("line " + firstWithOtherSeparator.line() + fault);
    }
    if (firstSplitNumber != null && hasKeyAlone && !hasPlainValue) {
      String fault = "read as a key and a value, though it may be one number with a comma in it";
      warnings.add("line " + firstSplitNumber.line() + " was " + fault + REMEDY);
    }
    return warnings;
  }
}
