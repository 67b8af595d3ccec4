package dev.bristlecone.cli;

import dev.bristlecone.io.text.Row;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;

/** Whether the first row over text keys looks like a header. A yes is never acted on in silence. */
final class HeaderGuess {
  private static final int SAMPLE_ROWS = 1000;
  private static final double MOST = 0.9;

  private static final Pattern BETWEEN_WORDS = Pattern.compile("\\P{L}+|(?<=\\p{Ll})(?=\\p{Lu})");
  private static final Set<String> COLUMN_NAMES =
      Set.of(
          "address",
          "amount",
          "category",
          "city",
          "code",
          "count",
          "country",
          "date",
          "description",
          "email",
          "id",
          "item",
          "key",
          "label",
          "name",
          "price",
          "product",
          "term",
          "title",
          "type",
          "url",
          "user",
          "value",
          "word");

  private enum Style {
    NO_WORD,
    CAPITALS,
    CAPITALISED,
    OTHER_WORD;

    static Style of(String cell) {
      if (cell.isEmpty() || !Character.isLetter(cell.codePointAt(0))) {
        return NO_WORD;
      } else if (!Character.isUpperCase(cell.codePointAt(0))) {
        return OTHER_WORD;
      }
      return cell.codePoints().anyMatch(Character::isLowerCase) ? CAPITALISED : CAPITALS;
    }
  }

  private HeaderGuess() {}

  /** It has words only, and they are usual names of columns, or unlike the cells below them. */
  static boolean startsWithHeader(List<Row> rows) {
    List<List<String>> sample = rows.stream().limit(SAMPLE_ROWS).map(Row::cells).toList();
    if (sample.size() < 2) {
      return false;
    }
    List<String> first = sample.get(0);
    List<List<String>> rest = sample.subList(1, sample.size());
    if (first.stream().anyMatch(cell -> !cell.isEmpty() && Style.of(cell) == Style.NO_WORD)) {
      return false;
    }
    for (int column = 0; column < Math.min(2, first.size()); column++) {
      String cell = first.get(column);
      if (!cell.isEmpty() && (isColumnName(cell) || standsOut(Style.of(cell), column, rest))) {
        return true;
      }
    }
    return false;
  }

  private static boolean isColumnName(String cell) {
    List<String> words = BETWEEN_WORDS.splitAsStream(cell).toList();
    return words.size() <= 2
        && COLUMN_NAMES.contains(words.get(words.size() - 1).toLowerCase(Locale.ROOT));
  }

  private static boolean standsOut(Style style, int column, List<List<String>> rest) {
    List<Style> below =
        rest.stream()
            .filter(cells -> column < cells.size() && !cells.get(column).isEmpty())
            .map(cells -> Style.of(cells.get(column)))
            .toList();
    // One word in another case than one other is no sign.
    return (below.size() > 1 || below.contains(Style.NO_WORD))
        && below.stream().filter(each -> each != style).count() >= MOST * below.size();
  }
}
