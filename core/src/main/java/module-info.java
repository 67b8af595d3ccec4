import org.jspecify.annotations.NullMarked;

/** Persistent ordered maps and sets. */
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
