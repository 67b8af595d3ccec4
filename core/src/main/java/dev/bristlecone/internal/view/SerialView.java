package dev.bristlecone.internal.view;

import dev.bristlecone.OrderedMap;
import dev.bristlecone.OrderedSet;
import dev.bristlecone.internal.scan.KeyRange.Bound;
import dev.bristlecone.internal.serial.SerialReader;
import java.io.IOException;
import java.io.InvalidObjectException;
import java.io.ObjectOutputStream;
import java.io.Serial;
import java.io.Serializable;
import org.jspecify.annotations.Nullable;

/**
 * What Java serialization stores for a read-only map or set view: a collection of the view's
 * entries, and the view's bounds and direction. Serialized data contains the name and fields of
 * this class, and the names of the views, so they must not change. The format is described in
 * docs/formats.md.
 *
 * <p>A view writes this object as its one field, {@code stored}, and resolves to what that field
 * describes. The JDK's {@code writeReplace} hook is not used, because Fory cannot read a map or set
 * that was replaced by another class. Neither a view nor this class may have a {@code readObject}
 * method, for the reason that {@code SerialPrelude} gives.
 */
@SuppressWarnings("serial") // Whether the keys are serializable is up to the user.
final class SerialView implements Serializable {
  @Serial private static final long serialVersionUID = 1;

  /** An {@code OrderedMap} without a default, or an {@code OrderedSet} for a view of keys. */
  private final Object collection;

  private final boolean isEntrySet;
  private final boolean isDescending;

  // The bounds, in ascending order. A null key means that there is no bound.
  private final @Nullable Object low;
  private final boolean isLowInclusive;
  private final @Nullable Object high;
  private final boolean isHighInclusive;

  private SerialView(MapView<?, ?> view, Object collection, boolean isEntrySet) {
    this.collection = collection;
    this.isEntrySet = isEntrySet;
    isDescending = view.range.descending();
    Bound<?> lowBound = ascending(view).range.start();
    Bound<?> highBound = ascending(view).range.end();
    low = lowBound == null ? null : lowBound.key();
    isLowInclusive = lowBound != null && lowBound.inclusive();
    high = highBound == null ? null : highBound.key();
    isHighInclusive = highBound != null && highBound.inclusive();
  }

  static <K, V extends @Nullable Object> SerialView ofMap(MapView<K, V> view) {
    return new SerialView(view, entriesOf(view), false);
  }

  static <K, V extends @Nullable Object> SerialView ofEntries(MapView<K, V> view) {
    return new SerialView(view, entriesOf(view), true);
  }

  static SerialView ofKeys(MapView<?, ?> view) {
    return new SerialView(view, OrderedSet.copyOf(ascending(view).keySet()), false);
  }

  /** Writes this object as the {@code stored} field of the view that is being serialized. */
  void writeAsField(ObjectOutputStream out) throws IOException {
    out.putFields().put("stored", this);
    out.writeFields();
  }

  private static <K, V extends @Nullable Object> Object entriesOf(MapView<K, V> view) {
    return OrderedMap.<K, V>copyOf(ascending(view));
  }

  private static <K, V extends @Nullable Object> MapView<K, V> ascending(MapView<K, V> view) {
    return view.range.descending() ? view.descendingMap() : view;
  }

  static Object restore(@Nullable SerialView stored) throws InvalidObjectException {
    if (stored == null) {
      throw new InvalidObjectException("The stored view has no contents");
    }
    try {
      if (stored.collection instanceof OrderedSet<?> set) {
        return stored.bounded(((KeySetView<?, ?>) set.asSet()).map()).keySet();
      }
      MapView<?, ?> view =
          stored.bounded((MapView<?, ?>) ((OrderedMap<?, ?>) stored.collection).asMap());
      return stored.isEntrySet ? view.entrySet() : view;
    } catch (RuntimeException cause) {
      throw SerialReader.invalid("The stored view cannot be rebuilt", cause);
    }
  }

  @SuppressWarnings("unchecked") // The order rejects a bound of a wrong type.
  private <K> MapView<K, ?> bounded(MapView<K, ?> entire) {
    MapView<K, ?> view =
        entire.narrow(
            low == null ? null : new Bound<>((K) low, isLowInclusive),
            high == null ? null : new Bound<>((K) high, isHighInclusive));
    return isDescending ? view.descendingMap() : view;
  }
}
