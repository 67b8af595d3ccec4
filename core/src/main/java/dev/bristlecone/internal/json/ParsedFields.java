package dev.bristlecone.internal.json;

import com.fasterxml.jackson.annotation.JsonIgnore;
import dev.bristlecone.internal.tree.Tree;
import org.jspecify.annotations.Nullable;

/**
 * The named parts of one object, as Jackson has read them. They come through setters: a constructor
 * cannot tell a missing part from a null one, and a strict mapper would call it with neither.
 */
@NoTypeId
abstract class ParsedFields {
  @JsonIgnore final ParsedMap<String, @Nullable Object> parts = new ParsedMap<>();

  /** Null if it is missing. */
  @SuppressWarnings("TypeParameterUnusedInFormals") // Its setter had that type.
  final <T extends @Nullable Object> T part(String name) {
    return Tree.<T>asValue(parts.get(name));
  }

  final IllegalArgumentException lacking(String what) {
    return new IllegalArgumentException(
        what + ", and none may be a forward reference; this one has " + parts.keySet());
  }
}
