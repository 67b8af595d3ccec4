package dev.bristlecone.internal.json;

import com.fasterxml.jackson.annotation.JsonIgnore;
import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.annotation.JsonInclude.Include;
import dev.bristlecone.internal.tree.Tree;
import org.jspecify.annotations.Nullable;

/**
 * The fields of one JSON object, as Jackson has read them.
 *
 * <p>Subclasses receive the fields through setters rather than a constructor. A constructor cannot
 * distinguish a missing field from a null field, and a strict mapper rejects constructor arguments
 * that are missing or null.
 */
@NoTypeId
@InEveryView
abstract class ParsedFields {
  @JsonIgnore final ParsedMap<String, @Nullable Object> parts = new ParsedMap<>();

  /** Returns the value of the named field, or null if the field is missing or null. */
  @SuppressWarnings("TypeParameterUnusedInFormals") // The field's setter took a T.
  final <T extends @Nullable Object> T part(String name) {
    return Tree.<T>asValue(parts.get(name));
  }

  /**
   * Throws an {@link IllegalArgumentException} that names the first of the fields that is missing.
   */
  final void require(String... names) {
    for (String name : names) {
      if (!parts.containsKey(name)) {
        throw new IllegalArgumentException(lackOf(name) + ", or that field is a forward reference");
      }
    }
  }

  /**
   * Throws if a record component is missing. This takes the place of {@link Required} where Jackson
   * cannot call the record's constructor.
   */
  void requireComponents() {}

  static String lackOf(String field) {
    return "The JSON lacks the field '" + field + "'";
  }

  static boolean omitsNulls(JsonInclude.Value inclusion) {
    Include values = inclusion.getValueInclusion();
    return values != Include.ALWAYS && values != Include.USE_DEFAULTS;
  }
}
