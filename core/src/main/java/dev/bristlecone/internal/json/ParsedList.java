package dev.bristlecone.internal.json;

import java.io.Serial;
import java.util.ArrayList;
import org.jspecify.annotations.Nullable;

/**
 * The list that Jackson reads a JSON array into, before the list is converted to a Bristlecone
 * type.
 */
@NoTypeId
public final class ParsedList<E extends @Nullable Object> extends ArrayList<E> {
  @Serial private static final long serialVersionUID = 1;

  /** Whether this list has been converted, after which an added element would be lost. */
  boolean isConverted;

  @Override
  public boolean add(E element) {
    if (isConverted) {
      throw JsonForm.forwardReferenceError("An element");
    }
    return super.add(element);
  }
}
