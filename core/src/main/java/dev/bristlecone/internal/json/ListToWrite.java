package dev.bristlecone.internal.json;

import java.io.Serial;
import java.util.ArrayList;
import org.jspecify.annotations.Nullable;

/**
 * A list that Jackson writes in place of a set or another sequence of elements.
 *
 * <p>This must be a different class from {@link ParsedList}. Otherwise Jackson's cache would reuse
 * the serializer of a property that has {@code contentAs} for properties that do not have it.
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
