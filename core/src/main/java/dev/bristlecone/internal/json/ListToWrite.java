package dev.bristlecone.internal.json;

import java.io.Serial;
import java.util.ArrayList;
import org.jspecify.annotations.Nullable;

/**
 * Elements for Jackson to write. Were this a {@link ParsedList}, Jackson's cache would hand the
 * serializer of a property with {@code contentAs} to those without it.
 */
@NoTypeId
@WrittenAsAnnotated
public final class ListToWrite<E extends @Nullable Object> extends ArrayList<E> {
  @Serial private static final long serialVersionUID = 1;

  public static <E extends @Nullable Object> ListToWrite<E> from(Iterable<? extends E> source) {
    ListToWrite<E> elements = new ListToWrite<>();
    source.forEach(elements::add);
    return elements;
  }
}
