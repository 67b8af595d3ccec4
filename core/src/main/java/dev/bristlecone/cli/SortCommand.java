package dev.bristlecone.cli;

import dev.bristlecone.io.EntryFile;
import dev.bristlecone.io.text.RowWriter;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

@Command(name = "sort", description = "Writes the entries in key order, as key,value in UTF-8.")
final class SortCommand implements Callable<Integer> {
  @Parameters(
      index = "0",
      paramLabel = "IN",
      description = "An entry file, or - for standard input.")
  private String in;

  @Parameters(
      index = "1",
      arity = "0..1",
      paramLabel = "OUT",
      description = "The file to replace. Default: standard output.")
  private String out = Source.STANDARD_STREAM;

  @Mixin private InputOptions options = new InputOptions();

  @Override
  public Integer call() throws Trouble {
    Input input = options.load(in);
    if (out.equals(Source.STANDARD_STREAM)) {
      Console.write(stream -> RowWriter.write(stream, input.sorted()));
      return 0;
    }
    Path target = Source.pathOf(out);
    try {
      if ((input.skipped() > 0 || options.dropsHeader()) && isInput(target)) {
        throw new Trouble(
            out + ": sorting it in place would lose the skipped lines; name another output");
      }
      EntryFile.write(target, input.sorted());
    } catch (IOException e) {
      throw new Trouble(out, e);
    }
    return 0;
  }

  private boolean isInput(Path target) throws IOException {
    return !in.equals(Source.STANDARD_STREAM)
        && Files.exists(target)
        && Files.isSameFile(Path.of(in), target);
  }
}
