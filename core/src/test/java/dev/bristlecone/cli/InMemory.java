package dev.bristlecone.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.bristlecone.internal.text.Sheet;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;

/** The command line's work with no process, for tests of many inputs. */
final class InMemory {
  private InMemory() {}

  static InputOptions options(String words) {
    InputOptions options = new InputOptions();
    Main.parserFor(options).parseArgs(words.isEmpty() ? new String[0] : words.split(" ", -1));
    return options;
  }

  static List<Input> read(InputOptions options, String... texts) throws IOException {
    List<InputSource> sources = new ArrayList<>();
    for (String text : texts) {
      Sheet sheet = new Sheet(new ByteArrayInputStream(text.getBytes(UTF_8)), UTF_8, null);
      sources.add(new InputSource("file", sheet));
    }
    return Input.settle(sources, options);
  }

  static String sorted(Input input) throws IOException {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    SortedOutput.write(input, out, true);
    return out.toString(UTF_8);
  }
}
