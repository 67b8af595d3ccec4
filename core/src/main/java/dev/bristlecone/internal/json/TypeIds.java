package dev.bristlecone.internal.json;

import com.fasterxml.jackson.annotation.JsonTypeInfo;
import java.lang.reflect.Modifier;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * {@code JsonTypeInfo} on a property names the values of a JDK collection, but names one of ours
 * itself, and stored data relies on that. So a value that would need a name is refused.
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
    // Jackson reads a ZoneId or a Path by its declared class, but not a Number or an Object.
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
