package dev.bristlecone.internal.json;

import java.io.Serial;
import java.util.ArrayList;
import org.jspecify.annotations.Nullable;

/** Elements, as Jackson has read them. */
@NoTypeId
public final class ParsedList<E extends @Nullable Object> extends ArrayList<E> {
  @Serial private static final long serialVersionUID = 1;

  /** Whether a collection has been made of these, which would miss a later element. */
  boolean isTaken;

  @Override
  public boolean add(E element) {
    if (isTaken) {
      throw JsonForm.tooLate("An element");
    }
    return super.add(element);
  }
}
