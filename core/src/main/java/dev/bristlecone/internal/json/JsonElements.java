package dev.bristlecone.internal.json;

import java.io.Serial;
import java.util.ArrayList;
import org.jspecify.annotations.Nullable;

/**
 * Elements for Jackson to write. Were this a {@link JsonArray}, Jackson's cache would hand the
 * serializer of a property with {@code contentAs} to those without it.
 */
@Nameless
@WrittenAsAnnotated
public final class JsonElements<E extends @Nullable Object> extends ArrayList<E> {
  @Serial private static final long serialVersionUID = 1;

  public static <E extends @Nullable Object> JsonElements<E> from(Iterable<? extends E> source) {
    JsonElements<E> elements = new JsonElements<>();
    source.forEach(elements::add);
    return elements;
  }
}
