import org.jspecify.annotations.NullMarked;

/**
 * Provides sorted maps and sets that are <em>persistent</em>: they are immutable, and an update
 * returns a new version that shares most of its memory with the old one. Start with {@link
 * dev.bristlecone.OrderedMap} or {@link dev.bristlecone.OrderedSet}.
 *
 * <ul>
 *   <li>{@link dev.bristlecone} has the collections, and states the rules that they all follow.
 *   <li>{@link dev.bristlecone.history} keeps versions for undo and redo, and calls listeners when
 *       the current version changes.
 *   <li>{@link dev.bristlecone.io} reads and writes maps as text files of entries.
 *   <li>{@link dev.bristlecone.shape} inspects and draws the tree behind a collection.
 * </ul>
 *
 * <p>The module needs only Vavr at run time. Its other dependencies, including Jackson, are
 * optional.
 */
@NullMarked
module dev.bristlecone {
  requires transitive io.vavr;
  requires static transitive org.jspecify;
  requires static transitive com.google.errorprone.annotations;
  requires static com.fasterxml.jackson.annotation;
  requires static com.fasterxml.jackson.databind;
  requires static tools.jackson.databind;
  requires static info.picocli;

  exports dev.bristlecone;
  exports dev.bristlecone.history;
  exports dev.bristlecone.io;
  exports dev.bristlecone.shape;

  opens dev.bristlecone to
      com.fasterxml.jackson.databind,
      tools.jackson.databind;
  opens dev.bristlecone.history to
      com.fasterxml.jackson.databind,
      tools.jackson.databind;
  opens dev.bristlecone.internal.json to
      com.fasterxml.jackson.databind,
      tools.jackson.databind;
}
