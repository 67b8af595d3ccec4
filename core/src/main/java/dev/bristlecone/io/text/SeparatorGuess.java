package dev.bristlecone.io.text;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Which separator the first lines of a file use: the one that most of them hold outside quotes.
 *
 * @param rival another that fits just as many, or null
 */
record SeparatorGuess(char separator, @Nullable Character rival) {
  private static final Pattern DECIMAL_COMMA_KEY =
      Pattern.compile("^([-+]?[\\d.]++),(?=\\d++(?:[eE][-+]?\\d++)? *+[;\t])");
  private static final Pattern NUMBER_THEN_COMMA = Pattern.compile("[-+]?[\\d.]++ *+,");

  /** A tab beside another separator is only padding. */
  private static final Pattern PADDED_SEPARATOR = Pattern.compile("(?<![ \t])[ \t]*+([,;])[ \t]*+");

  static SeparatorGuess of(List<String> lines) {
    List<String> rows =
        outsideQuotes(lines)
            .lines()
            .filter(row -> !RowReader.isBlank(row))
            .map(SeparatorGuess::withoutDecoys)
            .toList();
    List<Character> leaders = new ArrayList<>();
    long most = 1;
    for (char candidate : Syntax.SEPARATORS.toCharArray()) {
      long count = rows.stream().filter(row -> row.indexOf(candidate) >= 0).count();
      if (count > most) {
        leaders.clear();
        most = count;
      }
      if (count == most) {
        leaders.add(candidate);
      }
    }
    if (leaders.size() < 2) {
      return new SeparatorGuess(leaders.isEmpty() ? ',' : leaders.get(0), null);
    }
    // Commas are common in prose, so in a tie the rarer mark wins, unless commas end numeric keys.
    long numbered =
        rows.stream()
            .filter(
                row ->
                    row.indexOf(leaders.get(0)) >= 0 && NUMBER_THEN_COMMA.matcher(row).lookingAt())
            .count();
    return 2 * numbered > most && leaders.contains(',')
        ? new SeparatorGuess(',', leaders.get(0))
        : new SeparatorGuess(leaders.get(0), leaders.get(1));
  }

  private static String withoutDecoys(String row) {
    String unpadded = row.stripLeading();
    unpadded = DECIMAL_COMMA_KEY.matcher(unpadded).replaceFirst("$1");
    return PADDED_SEPARATOR.matcher(unpadded).replaceAll("$1");
  }

  /** The text, with each quoted field reduced to its opening quote. */
  private static String outsideQuotes(List<String> lines) {
    StringBuilder outside = new StringBuilder();
    boolean quoted = false;
    boolean mayOpen = true;
    for (String line : lines) {
      for (int i = 0; i < line.length(); i++) {
        char c = line.charAt(i);
        if (!quoted) {
          outside.append(c);
        }
        if (c == Syntax.QUOTE && mayOpen) {
          quoted = !quoted;
        } else if (!quoted) {
          mayOpen =
              Syntax.isSeparator(c) || Syntax.isLineBreak(c) || (mayOpen && Syntax.isPadding(c));
        }
      }
    }
    return outside.toString();
  }
}
