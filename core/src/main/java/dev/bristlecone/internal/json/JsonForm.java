package dev.bristlecone.internal.json;

import dev.bristlecone.GridMap;
import dev.bristlecone.ReadableMap;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.Type;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Finds and calls a type's {@link FromJson} method. This class depends on neither version of
 * Jackson, so the code for both versions can use it.
 */
final class JsonForm {
  /**
   * The type id that version 1 of the JSON format wrote among a map's entries when Jackson's
   * default typing was enabled.
   */
  private static final String FORM_1_TYPE_ID = "dev.bristlecone.internal.view.MapView";

  private final Method maker;

  private JsonForm(Method maker) {
    this.maker = maker;
    maker.setAccessible(true);
  }

  static JsonForm of(Class<?> type) {
    return find(type).orElseThrow(() -> new IllegalArgumentException(type + " has no JSON form"));
  }

  /**
   * Returns whether the class has the {@link FromJson} method of a collection. Accepts any class,
   * including those from outside this library.
   */
  static boolean isCollection(Class<?> type) {
    return find(type).filter(JsonForm::isCollection).isPresent();
  }

  /**
   * Returns whether the class is one of this library's, and its plain form is a list or a map of
   * lists.
   */
  static boolean isWrittenWithLists(Class<?> type) {
    return find(type).filter(form -> hasList(form.plainType())).isPresent();
  }

  private static boolean hasList(Type plain) {
    return plain instanceof ParameterizedType generic
        && (generic.getRawType().equals(ParsedList.class)
            || Stream.of(generic.getActualTypeArguments()).anyMatch(JsonForm::hasList));
  }

  private static Optional<JsonForm> find(Class<?> type) {
    return Stream.of(type.getDeclaredMethods())
        .filter(method -> method.isAnnotationPresent(FromJson.class))
        .findAny()
        .map(JsonForm::new);
  }

  /**
   * Returns the type of the plain form, which Jackson reads in place of this type. The result is
   * expressed in this type's type variables.
   */
  Type plainType() {
    return maker.getGenericParameterTypes()[0];
  }

  boolean isFallback() {
    return maker.getAnnotation(FromJson.class).isFallback();
  }

  boolean isCollection() {
    return maker.getParameterCount() > 1;
  }

  /**
   * Returns a mutable copy of the template's entries for Jackson to read into, so that Jackson can
   * also merge new values into existing ones. Returns null if the template is neither a map nor a
   * grid, in which case Jackson reads a new plain form.
   */
  static @Nullable Object plainCopyOf(@Nullable Object template) {
    if (template instanceof GridMap<?, ?, ?> grid) {
      return plainCopyOf(grid.columns().mapValues((x, column) -> plainCopyOf(column)));
    }
    return template instanceof ReadableMap<?, ?> map ? new ParsedMap<>(map.asMap()) : null;
  }

  /**
   * Creates an instance from its plain form by calling the {@link FromJson} method.
   *
   * @param template an existing collection to add the entries to, or null. A mutable template is
   *     modified in place. A type that is not a collection ignores the template.
   */
  Object make(Object plain, @Nullable Object template) {
    if (plain instanceof Map<?, ?> entries) {
      entries.entrySet().removeIf(Map.entry("@class", FORM_1_TYPE_ID)::equals);
    }
    markTaken(plain);
    try {
      return isCollection() ? maker.invoke(null, plain, template) : maker.invoke(null, plain);
    } catch (InvocationTargetException failure) {
      if (failure.getCause() instanceof Error error) {
        throw error;
      }
      throw failure.getCause() instanceof RuntimeException cause
          ? cause
          : new IllegalStateException(failure);
    } catch (IllegalAccessException impossible) {
      throw new LinkageError(maker + " was made accessible", impossible);
    }
  }

  static IllegalStateException forwardReferenceError(String what) {
    return new IllegalStateException(
        what
            + " is a forward reference, which cannot be added to a Bristlecone object once that is"
            + " read. Have the JSON give each object before any such reference to it.");
  }

  /**
   * Marks a plain form as already converted, so that a later addition throws instead of being lost.
   * Jackson defers a forward reference (an object id that appears before its object), and adds the
   * object to the plain form only when the object has been read.
   */
  private static void markTaken(@Nullable Object plain) {
    if (plain instanceof ParsedMap<?, ?> entries) {
      entries.isConverted = true;
      entries.values().forEach(JsonForm::markTaken);
    } else if (plain instanceof ParsedList<?> elements) {
      elements.isConverted = true;
    } else if (plain instanceof ParsedFields object) {
      markTaken(object.parts);
    }
  }
}
