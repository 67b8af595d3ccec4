package dev.bristlecone.internal.json;

import java.io.Serial;
import java.util.ArrayList;
import org.jspecify.annotations.Nullable;

/** Elements on their way to or from Jackson. */
@Nameless
@WrittenAsAnnotated
public final class JsonArray<E extends @Nullable Object> extends ArrayList<E> {
  @Serial private static final long serialVersionUID = 1;

  public static <E extends @Nullable Object> JsonArray<E> from(Iterable<? extends E> elements) {
    JsonArray<E> array = new JsonArray<>();
    elements.forEach(array::add);
    return array;
  }
}
