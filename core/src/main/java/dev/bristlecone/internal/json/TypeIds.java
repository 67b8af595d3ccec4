package dev.bristlecone.internal.json;

import com.fasterxml.jackson.annotation.JsonTypeInfo;
import java.lang.reflect.Modifier;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Rejects values that would be written without a type id that they need in order to be read back.
 *
 * <p>On a property that holds a JDK collection, {@code JsonTypeInfo} adds a type id to each value.
 * On a property that holds a Bristlecone collection, it adds a type id to the collection itself,
 * and stored JSON relies on that behavior. The values get no type id, so writing a value that needs
 * one throws an exception.
 */
final class TypeIds {
  private TypeIds() {}

  static boolean areAskedFor(@Nullable JsonTypeInfo onProperty, Class<?> content) {
    return onProperty != null
        && onProperty.use() != JsonTypeInfo.Id.NONE
        && !Modifier.isFinal(content.getModifiers());
  }

  static void requireNoneNeeded(@Nullable Object value, Class<?> content) {
    if (value != null && value.getClass() != content && !readsBackUnnamed(value, content)) {
      throw new IllegalArgumentException(
          "@JsonTypeInfo on a property names a Bristlecone collection, and not its values, so a "
              + value.getClass().getName()
              + " would not read back. Put the annotation on the values' declared class.");
    }
  }

  private static boolean readsBackUnnamed(Object value, Class<?> content) {
    // Jackson can read a ZoneId or a Path from its declared class alone, but cannot recover the
    // actual class of a value declared as Number or Object.
    boolean isJdkValue =
        content.getName().startsWith("java.") && !content.isAssignableFrom(Long.class);
    return isJdkValue
        || content.isEnum()
        || Collection.class.isAssignableFrom(content)
        || JsonForm.isCollection(content)
        || Stream.of(
                String.class, Boolean.class, Integer.class, Double.class, Map.class, List.class)
            .anyMatch(type -> type.isInstance(value));
  }
}
