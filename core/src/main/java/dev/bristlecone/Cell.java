package dev.bristlecone;

import dev.bristlecone.internal.json.FromJson;
import dev.bristlecone.internal.json.InEveryView;
import dev.bristlecone.internal.json.IncludeAlways;
import dev.bristlecone.internal.json.JsonField;
import dev.bristlecone.internal.json.ParsedRecords.ParsedCell;
import dev.bristlecone.internal.json.ReadAsForm;
import dev.bristlecone.internal.json.Required;
import dev.bristlecone.internal.order.KeyOrder;
import java.io.Serializable;
import org.jspecify.annotations.Nullable;

/**
 * One entry of a {@link GridMap}: two coordinates and the value stored there. A cell is
 * serializable if its components are.
 *
 * <pre>{@code
 * var board = GridMap.<Integer, Integer, String>empty().put(1, 5, "king");
 * Cell<Integer, Integer, String> cell = board.iterator().next();
 * System.out.println(cell.value() + " at " + cell.x() + ", " + cell.y()); // king at 1, 5
 * }</pre>
 *
 * @param <X> the type of the x coordinate
 * @param <Y> the type of the y coordinate
 * @param <V> the type of the value
 * @param x the coordinate that selects the column
 * @param y the coordinate within the column
 * @param value the value, which may be null
 */
@ReadAsForm
@IncludeAlways
@InEveryView
public record Cell<X, Y, V extends @Nullable Object>(
    @JsonField @Required X x, @JsonField @Required Y y, @JsonField @Required V value)
    implements Serializable {
  /**
   * Creates a cell.
   *
   * @throws NullPointerException if {@code x} or {@code y} is null
   */
  public Cell {
    KeyOrder.requireKey(x);
    KeyOrder.requireKey(y);
  }

  /** Returns {@link #x()}, for Kotlin's destructuring declarations. */
  public X component1() {
    return x;
  }

  /** Returns {@link #y()}, for Kotlin's destructuring declarations. */
  public Y component2() {
    return y;
  }

  /** Returns {@link #value()}, for Kotlin's destructuring declarations. */
  public V component3() {
    return value;
  }

  @FromJson(isFallback = true)
  private static <X, Y, V extends @Nullable Object> Cell<X, Y, V> fromJson(
      ParsedCell<X, Y, V> json) {
    return json.toCell();
  }
}
