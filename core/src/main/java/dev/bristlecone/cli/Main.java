package dev.bristlecone.cli;

import static java.util.Objects.requireNonNull;

import java.nio.charset.Charset;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.HelpCommand;
import picocli.CommandLine.IVersionProvider;
import picocli.CommandLine.ScopeType;

/**
 * The entry point of the command line. Runs the subcommand that the arguments name, and converts a
 * failure into a one-line message and an exit status.
 */
@Command(
    name = "bristlecone",
    description = "Sorts, draws and compares CSV tables, and files with a key and a value a line.",
    mixinStandardHelpOptions = true,
    versionProvider = Main.ManifestVersion.class,
    scope = ScopeType.INHERIT,
    subcommands = {
      SortCommand.class,
      DrawCommand.class,
      StatsCommand.class,
      DiffCommand.class,
      HelpCommand.class
    },
    footerHeading = "%nExamples:%n",
    footer = {
      "  bristlecone sort films.csv sorted.csv",
      "  bristlecone draw films.csv --tree red-black --format svg > films.svg",
      "  bristlecone stats - --tree plain < films.csv",
      "  bristlecone diff old.csv new.csv --keys text --header",
      "",
      "The exit status is 0, or 1 if diff finds a difference, or 2 for trouble."
    })
public final class Main {
  private static final int FAILURE = 2;

  /** The status that a shell reports for a program that was killed by SIGPIPE. */
  private static final int BROKEN_PIPE = 141;

  private Main() {}

  public static void main(String[] args) {
    int status;
    try {
      status = parserFor(new Main()).execute(args);
    } catch (OutOfMemoryError e) {
      status = fail("the input does not fit in memory; give Java more, as in java -Xmx8g -jar");
    }
    Console.errors().flush();
    System.exit(status);
  }

  static CommandLine parserFor(Object command) {
    return new CommandLine(command)
        .setExpandAtFiles(false)
        .setCaseInsensitiveEnumValuesAllowed(true)
        .registerConverter(Character.class, InputOptions::separatorNamed)
        .registerConverter(Charset.class, InputOptions::charsetNamed)
        .setErr(Console.errors())
        .setParameterExceptionHandler((e, ignored) -> fail(e.getMessage() + " (see --help)"))
        .setExecutionExceptionHandler((e, failed, parsed) -> statusAfter(e));
  }

  private static int statusAfter(Exception e) {
    if (e instanceof Console.ReaderGone) {
      return BROKEN_PIPE;
    }
    return fail(e instanceof CommandException ? requireNonNull(e.getMessage()) : e.toString());
  }

  private static int fail(String message) {
    Console.report("bristlecone: " + message);
    return FAILURE;
  }

  /** Reads the version number from the jar's manifest. */
  static final class ManifestVersion implements IVersionProvider {
    @Override
    public String[] getVersion() {
      return new String[] {"bristlecone " + Main.class.getPackage().getImplementationVersion()};
    }
  }
}
