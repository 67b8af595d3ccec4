package dev.bristlecone.cli;

import dev.bristlecone.Releases;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.TreeSet;
import org.junit.jupiter.api.Test;
import picocli.CommandLine;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;

/** Checks that the command line still accepts what each release accepted. */
class ReleasedOptionsTest {
  @Test
  void everyReleasedCommandOptionAndChoiceStillExists() throws IOException {
    Set<String> present = new TreeSet<>();
    describe(new CommandLine(Main.class).getCommandSpec(), present);
    Files.write(Path.of("target/command-line.txt"), present);
    Releases.assertKept("command-line.txt", present);
  }

  /** Adds one line for each way to use the command, so that a new way changes no older line. */
  private static void describe(CommandSpec command, Set<String> lines) {
    String name = command.qualifiedName();
    int least = command.positionalParameters().stream().mapToInt(each -> each.arity().min()).sum();
    int most = command.positionalParameters().stream().mapToInt(each -> each.arity().max()).sum();
    for (int count = least; count <= most; count++) {
      lines.add(name + " ARGUMENT".repeat(count));
    }
    for (OptionSpec option : command.options()) {
      for (String spelling : spellingsOf(option)) {
        valuesOf(option).forEach(value -> lines.add((name + " " + spelling + " " + value).strip()));
      }
    }
    command.subcommands().values().forEach(each -> describe(each.getCommandSpec(), lines));
  }

  private static List<String> spellingsOf(OptionSpec option) {
    List<String> spellings = new ArrayList<>(List.of(option.names()));
    if (option.negatable()) {
      spellings.add(option.longestName().replace("--", "--no-"));
    }
    return spellings;
  }

  private static List<String> valuesOf(OptionSpec option) {
    if (option.completionCandidates() == null) {
      return List.of(option.arity().max() == 0 ? "" : "VALUE");
    }
    List<String> choices = new ArrayList<>();
    option.completionCandidates().forEach(choice -> choices.add(choice.toLowerCase(Locale.ROOT)));
    return choices;
  }
}
