package dev.bristlecone.cli;

import dev.bristlecone.internal.text.Row;
import java.util.List;
import java.util.function.Predicate;
import java.util.regex.Pattern;

/** Holds each cell of a row against the column below it, to tell a header from data. */
final class HeaderGuess {
  enum Verdict {
    DATA,
    UNKNOWN,
    LIKELY,
    SURE
  }

  private static final Pattern YEAR = Pattern.compile("(19|20)\\d\\d");
  private static final Pattern COLUMN_NAME =
      Pattern.compile(
          "(?i)(# ?)?((\\p{L}+[ _]|(?-i:\\p{L}*\\p{Ll}(?=\\p{Lu})))?(code|date|id|name)"
              + "|address|amount|category|city|col|column|count|country|description|email|item|key"
              + "|label|price|product|region|term|title|type|unit|url|user|value|word) ?\\d?");

  private final List<String> cells;
  private final List<CellType> keys;
  private final boolean isKeyNamed;

  // How many cells stand over figures and are unlike them, or like them; and other signs.
  private int labels;
  private int figures;
  private int years;
  private int usualNames;
  private int inOtherCase;

  HeaderGuess(List<String> cells, List<Row> below) {
    this.cells = cells;
    keys = column(0, below).stream().map(CellType::of).toList();
    isKeyNamed = COLUMN_NAME.matcher(cells.get(0)).matches();
    for (int i = 0; i < cells.size(); i++) {
      weigh(cells.get(i), column(i, below));
    }
  }

  private void weigh(String cell, List<String> column) {
    CellType shape = CellType.of(cell);
    List<CellType> shapes = column.stream().map(CellType::of).toList();
    if (shape.isFormal() && (shapes.isEmpty() || shapes.contains(shape))) {
      // A name such as Q1 is a code too, but seldom one that starts as those below do.
      boolean startsAlike = column.stream().anyMatch(other -> other.charAt(0) == cell.charAt(0));
      figures += shape != CellType.CODE || startsAlike ? 1 : 0;
    } else if (shape != CellType.MISSING && most(shapes, CellType::isFormal)) {
      labels++;
    } else if (shape == CellType.WORD && column.size() > 1) {
      inOtherCase += column.stream().anyMatch(other -> caseOf(other) == caseOf(cell)) ? 0 : 1;
    }
    boolean isYear = YEAR.matcher(cell).matches();
    years += isYear && column.stream().noneMatch(YEAR.asMatchPredicate()) ? 1 : 0;
    usualNames += COLUMN_NAME.matcher(cell).matches() ? 1 : 0;
  }

  Verdict verdict() {
    CellType key = CellType.of(cells.get(0));
    if (key == CellType.NUMBER && !most(keys, shape -> !shape.isFormal())) {
      return Verdict.DATA;
    }
    boolean keyStandsOut =
        cells.get(0).isEmpty()
            || most(keys, CellType.NUMBER::equals)
            || (most(keys, CellType.FIGURES::equals) && !key.isFormal());
    int signs = labels + (isKeyNamed || usualNames > 1 ? 1 : 0);
    signs += inOtherCase >= Math.min(2, cells.size()) ? 1 : 0;
    if (keyStandsOut || years > 1 || signs > Math.max(1, figures)) {
      return Verdict.SURE;
    } else if (signs == 0) {
      return figures > 0 && years == 0 ? Verdict.DATA : Verdict.UNKNOWN;
    }
    return figures > 0 ? Verdict.UNKNOWN : Verdict.LIKELY;
  }

  /** Whether it has words where the rows have figures, and more than a gap in the data explains. */
  boolean isLikeUnits() {
    boolean hasNoKey = isKeyNamed || cells.get(0).isEmpty();
    return figures == 0 && (hasNoKey ? labels > 0 : labels > 1 && names() == cells.size());
  }

  long names() {
    return cells.stream().filter(cell -> !cell.isEmpty()).distinct().count();
  }

  /** Small letters, a capital, or capitals only. */
  private static int caseOf(String word) {
    boolean hasSmall = word.chars().anyMatch(Character::isLowerCase);
    return Character.isUpperCase(word.charAt(0)) ? (hasSmall ? 1 : 2) : 0;
  }

  private static List<String> column(int index, List<Row> rows) {
    return rows.stream()
        .map(row -> row.cell(index))
        .filter(cell -> CellType.of(cell) != CellType.MISSING)
        .toList();
  }

  private static boolean most(List<CellType> shapes, Predicate<CellType> test) {
    return 2 * shapes.stream().filter(test).count() > shapes.size();
  }
}
