package examples;

import dev.bristlecone.Change;
import dev.bristlecone.OrderedMap;
import dev.bristlecone.history.History;
import java.io.IOException;
import java.io.PrintStream;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Counts the words of a text file, and keeps a version of the counts for each paragraph. */
public final class WordCount {
  private static final Pattern BLANK_LINE = Pattern.compile("(?>\\R)\\h*(?>\\R)");
  private static final Pattern WORD = Pattern.compile("\\p{L}[\\p{L}\\p{M}]*");

  private WordCount() {}

  public static void main(String[] args) {
    System.setOut(new PrintStream(System.out, true, StandardCharsets.UTF_8));
    Path file = Path.of(args.length > 0 && args[0] != null ? args[0] : "README.md");
    try {
      report(count(Files.readString(file)));
    } catch (IOException e) {
      System.err.println("Cannot read " + file + ": " + reason(e));
      System.exit(1);
    }
  }

  private static History<OrderedMap<String, Integer>> count(String text) {
    var history = History.of(OrderedMap.<String, Integer>empty().withDefaultValue(0));
    for (String paragraph : BLANK_LINE.splitAsStream(text).toList()) {
      var counts = history.current().toBuilder();
      for (Matcher word = WORD.matcher(paragraph); word.find(); ) {
        counts.merge(word.group().toLowerCase(Locale.ROOT), 1, Integer::sum);
      }
      history = history.commit(counts.build());
    }
    return history;
  }

  private static void report(History<OrderedMap<String, Integer>> history) {
    OrderedMap<String, Integer> counts = history.current();
    List<OrderedMap<String, Integer>> past = history.past();
    System.out.println(past.size() + " paragraphs, " + counts.size() + " distinct words");
    System.out.println("\"the\": " + counts.get("the") + ", \"xyzzy\": " + counts.get("xyzzy"));
    System.out.println("From \"m\" up to \"n\": " + counts.subMap("m", "n").take(12));

    int halfway = past.size() / 2;
    OrderedMap<String, Integer> early = past.isEmpty() ? counts : past.get(halfway);
    System.out.println(
        "After paragraph "
            + halfway
            + ", still: "
            + early.size()
            + " distinct words, \"the\": "
            + early.get("the"));

    OrderedMap<String, Integer> undone = history.undo().current();
    List<Change<String, Integer>> changes = undone.diff(counts);
    System.out.println(
        "The last paragraph made "
            + changes.size()
            + " changes: "
            + changes.stream().limit(3).toList());
    System.out.println("After undoing it: " + undone.size() + " distinct words");
  }

  private static String reason(IOException e) {
    if (e instanceof NoSuchFileException) {
      return "no such file";
    }
    return e instanceof CharacterCodingException ? "it is not UTF-8 text" : e.toString();
  }
}
