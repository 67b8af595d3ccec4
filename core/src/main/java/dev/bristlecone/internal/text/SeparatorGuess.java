package dev.bristlecone.internal.text;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * A guess at whether a file's separator is a comma, semicolon or tab. Each candidate is scored on
 * the first lines of the file, by where it first appears in each line outside quotes.
 *
 * @param separator the candidate with the highest score, or a comma if none appears
 * @param rival another candidate that scored nearly as well, or null
 */
record SeparatorGuess(char separator, @Nullable Character rival) {
  private static final int SAMPLE_LENGTH = 200_000;
  private static final int AT_END = 1;
  private static final int AS_IN_PROSE = 2;
  private static final int TIGHT = 3;
  private static final int AFTER_A_NUMBER = 6;
  private static final double RIVAL_SHARE = 0.6;

  private static final String EXPONENT = "(?:[eE][-+]?\\d++)? *+";
  private static final Pattern FIGURES_ALONE = Pattern.compile(Syntax.FIGURES + EXPONENT);
  private static final Pattern DECIMAL_COMMA_KEY =
      Pattern.compile("^(" + Syntax.FIGURES + "),(?=\\d++" + EXPONENT + "[;\t])");

  /** Matches a comma or semicolon with the spaces and tabs around it. Such a tab is padding. */
  private static final Pattern PADDED_SEPARATOR =
      Pattern.compile("(?<![ \t])[ \t]*+([,;])([ \t]*+)");

  static SeparatorGuess of(PagedText text, long from) {
    long to = text.nextLine(Math.min(text.length, from + SAMPLE_LENGTH - 1));
    List<String> rows =
        Tokenizer.outsideQuotes(text, from, to)
            .lines()
            .filter(row -> !Syntax.isBlank(row))
            .map(SeparatorGuess::withoutFalseSeparators)
            .toList();
    Map<Character, Integer> scores = new LinkedHashMap<>();
    for (char c : Syntax.SEPARATORS.toCharArray()) {
      scores.put(c, rows.stream().mapToInt(row -> evidence(row, c)).sum());
    }
    // The sort is stable, so a tie goes to the separator that is rarer in ordinary text.
    List<Map.Entry<Character, Integer>> ranking = new ArrayList<>(scores.entrySet());
    ranking.sort(Map.Entry.<Character, Integer>comparingByValue().reversed());
    int best = ranking.get(0).getValue();
    boolean isClose = ranking.get(1).getValue() > RIVAL_SHARE * best;
    return new SeparatorGuess(
        best == 0 ? ',' : ranking.get(0).getKey(), isClose ? ranking.get(1).getKey() : null);
  }

  private static int evidence(String row, char candidate) {
    int at = row.indexOf(candidate);
    if (at < 0) {
      return 0;
    } else if (FIGURES_ALONE.matcher(row.substring(0, at)).matches()) {
      return AFTER_A_NUMBER;
    } else if (Syntax.isBlank(row.substring(at))) {
      return AT_END;
    }
    return candidate != '\t' && row.charAt(at + 1) == ' ' ? AS_IN_PROSE : TIGHT;
  }

  /** Removes tabs that are only padding, and a decimal comma in the key, as in {@code 9,5;Yew}. */
  private static String withoutFalseSeparators(String row) {
    String plain = DECIMAL_COMMA_KEY.matcher(row.stripLeading()).replaceFirst("$1");
    return PADDED_SEPARATOR
        .matcher(plain)
        .replaceAll(match -> match.group(2).isEmpty() ? "$1" : "$1 ");
  }
}
