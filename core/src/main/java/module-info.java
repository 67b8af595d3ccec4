import org.jspecify.annotations.NullMarked;

/** Persistent ordered maps and sets. */
@NullMarked
module dev.bristlecone {
  requires transitive io.vavr;
  requires static transitive org.jspecify;
  requires static transitive com.google.errorprone.annotations;
  requires static com.fasterxml.jackson.annotation;
  requires static info.picocli;

  exports dev.bristlecone;
  exports dev.bristlecone.history;
  exports dev.bristlecone.io;
  exports dev.bristlecone.shape;
}
