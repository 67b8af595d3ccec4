package examples;

import dev.bristlecone.OrderedMap;
import dev.bristlecone.history.History;
import java.io.IOException;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.nio.file.Files;
import java.nio.file.Path;

/**
 * An editor of numbered lines. It undoes a word at a time, and its history outlives the program.
 */
public final class Editor {
  private static final int NO_LINE = -1;

  private History<OrderedMap<Integer, String>> history;

  /** Where a word is being typed, so that the next keystroke there joins the last step. */
  private int lineOfOpenWord = NO_LINE;

  private Editor(History<OrderedMap<Integer, String>> history) {
    this.history = history;
  }

  static Editor blank() {
    return new Editor(History.of(OrderedMap.<Integer, String>empty()).withLimit(1000));
  }

  /** Java serialization is only for files that you trust. */
  @SuppressWarnings("unchecked")
  static Editor open(Path file) throws IOException, ClassNotFoundException {
    try (var in = new ObjectInputStream(Files.newInputStream(file))) {
      return new Editor((History<OrderedMap<Integer, String>>) in.readObject());
    }
  }

  void save(Path file) throws IOException {
    try (var out = new ObjectOutputStream(Files.newOutputStream(file))) {
      out.writeObject(history);
    }
  }

  void press(int line, char key) {
    var typed = history.current().merge(line, String.valueOf(key), String::concat);
    history = line == lineOfOpenWord ? history.amend(typed) : history.commit(typed);
    lineOfOpenWord = key == ' ' ? NO_LINE : line;
  }

  void jumpTo(int position) {
    history = history.jumpTo(position);
    lineOfOpenWord = NO_LINE;
  }

  void undo() {
    jumpTo(Math.max(0, history.position() - 1));
  }

  @Override
  public String toString() {
    return "Step " + history.position() + " of " + (history.size() - 1) + ": " + history.current();
  }

  public static void main(String[] args) throws IOException, ClassNotFoundException {
    Editor editor = blank();
    "Dear Ann,".chars().forEach(key -> editor.press(1, (char) key));
    "come to tea".chars().forEach(key -> editor.press(2, (char) key));
    System.out.println(editor);
    editor.undo();
    System.out.println(editor);
    editor.jumpTo(2);
    System.out.println(editor);

    Path file = Files.createTempFile("letter", ".history");
    editor.save(file);
    Editor reopened = open(file);
    Files.delete(file);
    System.out.println(reopened);
    reopened.jumpTo(5);
    System.out.println(reopened);
  }
}
