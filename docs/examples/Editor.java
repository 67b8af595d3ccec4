package examples;

import dev.bristlecone.OrderedMap;
import dev.bristlecone.history.History;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** An editor of numbered lines. It undoes a word at a time, and saves after every change. */
public final class Editor {
  private static final int NO_LINE = -1;

  private final Autosave autosave;
  private History<OrderedMap<Integer, String>> history;

  /**
   * The line on which a word is being typed, or NO_LINE. The next keystroke on that line amends the
   * last undo step instead of adding a step.
   */
  private int lineOfOpenWord = NO_LINE;

  /** Opens the file, or starts an empty document if there is no such file. */
  @SuppressWarnings("unchecked")
  Editor(Path file) throws IOException, ClassNotFoundException {
    OrderedMap<Integer, String> lines =
        Files.notExists(file)
            ? OrderedMap.empty()
            : (OrderedMap<Integer, String>) Autosave.load(file);
    history = History.of(lines).withLimit(1000);
    autosave = new Autosave(file);
  }

  void type(int line, String keys) throws IOException {
    for (int index = 0; index < keys.length(); index++) {
      String key = keys.substring(index, index + 1);
      var typed = history.current().merge(line, key, String::concat);
      history = line == lineOfOpenWord ? history.amend(typed) : history.commit(typed);
      lineOfOpenWord = key.equals(" ") ? NO_LINE : line;
      autosave.save(history.current());
    }
  }

  void jumpTo(int position) throws IOException {
    history = history.jumpTo(position);
    lineOfOpenWord = NO_LINE;
    autosave.save(history.current());
  }

  void undo() throws IOException {
    jumpTo(Math.max(0, history.position() - 1));
  }

  @Override
  public String toString() {
    return "Step " + history.position() + " of " + (history.size() - 1) + ": " + history.current();
  }

  public static void main(String[] args) throws IOException, ClassNotFoundException {
    Path file = Files.createTempDirectory("editor").resolve("letter");
    Editor editor = new Editor(file);
    editor.type(1, "Dear Ann,");
    editor.type(2, "come to tea");
    System.out.println(editor);
    editor.jumpTo(2);
    System.out.println(editor);
    editor.jumpTo(5);
    editor.undo();
    System.out.println(editor);

    // The first editor is never closed, as if it had crashed.
    System.out.println(new Editor(file));
    Files.delete(file);
    Files.delete(file.getParent());
  }
}
