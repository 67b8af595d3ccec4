package dev.bristlecone.internal.json;

import dev.bristlecone.ReadableMap;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.lang.reflect.Type;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** What a type says of itself with {@link FromJson}. It knows neither version of Jackson. */
final class JsonForm {
  /** Under default typing, form 1 put this name among the entries. */
  private static final String FORM_1_TYPE_ID = "dev.bristlecone.internal.view.MapView";

  private final Method maker;

  private JsonForm(Method maker) {
    this.maker = maker;
    maker.setAccessible(true);
  }

  static JsonForm of(Class<?> type) {
    return find(type).orElseThrow(() -> new IllegalArgumentException(type + " has no JSON form"));
  }

  /** Takes any class, ours or not. */
  static boolean isCollection(Class<?> type) {
    return find(type).filter(JsonForm::isCollection).isPresent();
  }

  private static Optional<JsonForm> find(Class<?> type) {
    return Stream.of(type.getDeclaredMethods())
        .filter(method -> method.isAnnotationPresent(FromJson.class))
        .findAny()
        .map(JsonForm::new);
  }

  /** What Jackson reads in the type's place, in terms of the type's variables. */
  Type plainType() {
    return maker.getGenericParameterTypes()[0];
  }

  boolean isCollection() {
    return maker.getParameterCount() > 1;
  }

  /** What a merge starts from, so that Jackson can merge values too. Null if it starts afresh. */
  static @Nullable Object plainCopyOf(@Nullable Object template) {
    if (!(template instanceof ReadableMap<?, ?> map)) {
      return null;
    }
    ParsedMap<Object, @Nullable Object> copy = new ParsedMap<>();
    map.forEach(copy::put);
    return copy;
  }

  /** Only a collection heeds the pattern. A mutable one is changed in place. */
  Object make(Object plain, @Nullable Object template) {
    if (plain instanceof Map<?, ?> entries) {
      entries.remove("@class", FORM_1_TYPE_ID);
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

  static IllegalStateException tooLate(String what) {
    return new IllegalStateException(
        what
            + " is a forward reference, which cannot be added to a Bristlecone object once that is"
            + " read. Have the JSON give each object before any such reference to it.");
  }

  /**
   * Jackson keeps a forward reference back, and adds it to the plain form when its object comes.
   */
  private static void markTaken(@Nullable Object plain) {
    if (plain instanceof ParsedMap<?, ?> entries) {
      entries.isTaken = true;
      entries.values().forEach(JsonForm::markTaken);
    } else if (plain instanceof ParsedList<?> elements) {
      elements.isTaken = true;
    } else if (plain instanceof ParsedFields object) {
      markTaken(object.parts);
    }
  }
}
