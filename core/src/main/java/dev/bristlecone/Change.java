package dev.bristlecone;

import com.fasterxml.jackson.annotation.JsonValue;
import dev.bristlecone.internal.json.AnyChangeJson;
import dev.bristlecone.internal.json.ChangeJson;
import dev.bristlecone.internal.json.FromJson;
import dev.bristlecone.internal.json.InEveryView;
import dev.bristlecone.internal.json.IncludeAlways;
import dev.bristlecone.internal.json.JsonField;
import dev.bristlecone.internal.json.NotJsonValue;
import dev.bristlecone.internal.json.ReadAsForm;
import dev.bristlecone.internal.order.KeyOrder;
import java.io.Serializable;
import org.jspecify.annotations.Nullable;

/**
 * The difference at one key between an older and a newer map: the key was {@link Added}, {@link
 * Removed} or {@link Updated}. {@link OrderedMap#diff} returns a list of changes in key order, and
 * {@link OrderedMap#patch} applies such a list to a map. {@link OrderedSet#diff} returns changes
 * whose keys and values are the elements.
 *
 * <pre>{@code
 * var older = OrderedMap.of("a", 1, "b", 2);
 * var changes = older.diff(older.put("a", 10).remove("b"));
 * System.out.println(changes.get(0)); // Updated[key=a, before=1, after=10]
 * System.out.println(changes.get(1)); // Removed[key=b, value=2]
 * System.out.println(older.patch(changes)); // {a=10}
 * }</pre>
 *
 * <p>A change is an immutable record. Its key is never null, but its values may be. Two changes are
 * equal if they are of the same kind and have equal keys and values. A change is serializable if
 * its key and values are. For JSON, see {@code docs/stored-data.md}.
 *
 * @param <K> the type of the key
 * @param <V> the type of the values
 */
@ReadAsForm
@IncludeAlways
@InEveryView
public sealed interface Change<K, V extends @Nullable Object> extends Serializable {
  /** Returns the key that was added, removed or updated. */
  K key();

  /**
   * Returns the key's value in the older map, or null if the key was {@linkplain Added added}. The
   * result is also null if the older map stored null.
   *
   * <pre>{@code
   * var changes = OrderedMap.of("a", 1).diff(OrderedMap.of("b", 2));
   * System.out.println(changes.stream().map(Change::before).toList()); // [1, null]
   * }</pre>
   *
   * @since 0.5.0
   */
  default @Nullable V before() {
    // Updated overrides this method and the next with its components.
    return this instanceof Removed<K, V> removed ? removed.value() : null;
  }

  /**
   * Returns the key's value in the newer map, or null if the key was {@linkplain Removed removed}.
   * The result is also null if the newer map stores null.
   *
   * <pre>{@code
   * var changes = OrderedMap.of("a", 1).diff(OrderedMap.of("b", 2));
   * System.out.println(changes.stream().map(Change::after).toList()); // [null, 2]
   * }</pre>
   *
   * @since 0.5.0
   */
  default @Nullable V after() {
    return this instanceof Added<K, V> added ? added.value() : null;
  }

  /**
   * Returns the change that undoes this change. An {@link Added} becomes a {@link Removed} and vice
   * versa, and an {@link Updated} has its two values swapped. Takes O(1).
   *
   * <pre>{@code
   * var older = OrderedMap.of("a", 1, "b", 2);
   * var newer = older.put("a", 10).remove("b");
   * var undo = older.diff(newer).stream().map(Change::inverse).toList();
   * System.out.println(newer.patch(undo)); // {a=1, b=2}
   * }</pre>
   */
  Change<K, V> inverse();

  /** Returns {@link #key()}, for Kotlin's destructuring declarations. */
  default K component1() {
    return key();
  }

  @JsonValue
  private AnyChangeJson<K, V> toJson() {
    return AnyChangeJson.<K, V>of(this);
  }

  @FromJson
  private static <K, V extends @Nullable Object> Change<K, V> fromJson(ChangeJson<K, V> json) {
    return json.toChange(Change.class);
  }

  /**
   * A change that adds a key: the key is in the newer map but not in the older map. {@link
   * OrderedMap#patch} throws {@link StalePatchException} if the key is already present.
   *
   * <pre>{@code
   * var change = new Change.Added<>("yam", 2);
   * System.out.println(OrderedMap.of("fig", 3).patch(List.of(change))); // {fig=3, yam=2}
   * }</pre>
   *
   * @param <K> the type of the key
   * @param <V> the type of the value
   * @param key the key that was added
   * @param value the key's value in the newer map
   */
  record Added<K, V extends @Nullable Object>(@JsonField K key, @JsonField V value)
      implements Change<K, V> {
    /**
     * Creates a change that adds the key with the given value.
     *
     * @throws NullPointerException if the key is null
     */
    public Added {
      KeyOrder.requireKey(key);
    }

    /** Returns a {@link Removed} with the same key and value, which undoes this change. */
    @Override
    public Change<K, V> inverse() {
      return new Removed<>(key, value);
    }

    @NotJsonValue
    private Change<K, V> toJson() {
      return this;
    }

    @JsonField
    private String kind() {
      return ChangeJson.ADDED;
    }

    @FromJson
    private static <K, V extends @Nullable Object> Change<K, V> fromJson(ChangeJson<K, V> json) {
      return json.toChange(Added.class);
    }

    /** Returns {@link #value()}, for Kotlin's destructuring declarations. */
    public V component2() {
      return value;
    }
  }

  /**
   * A change that removes a key: the key is in the older map but not in the newer map. {@link
   * OrderedMap#patch} throws {@link StalePatchException} unless the key is present with a value
   * equal to {@code value}.
   *
   * <pre>{@code
   * var change = new Change.Removed<>("yam", 2);
   * System.out.println(OrderedMap.of("fig", 3, "yam", 2).patch(List.of(change))); // {fig=3}
   * }</pre>
   *
   * @param <K> the type of the key
   * @param <V> the type of the value
   * @param key the key that was removed
   * @param value the key's value in the older map
   */
  record Removed<K, V extends @Nullable Object>(@JsonField K key, @JsonField V value)
      implements Change<K, V> {
    /**
     * Creates a change that removes the key, which is expected to have the given value.
     *
     * @throws NullPointerException if the key is null
     */
    public Removed {
      KeyOrder.requireKey(key);
    }

    /** Returns an {@link Added} with the same key and value, which undoes this change. */
    @Override
    public Change<K, V> inverse() {
      return new Added<>(key, value);
    }

    @NotJsonValue
    private Change<K, V> toJson() {
      return this;
    }

    @JsonField
    private String kind() {
      return ChangeJson.REMOVED;
    }

    @FromJson
    private static <K, V extends @Nullable Object> Change<K, V> fromJson(ChangeJson<K, V> json) {
      return json.toChange(Removed.class);
    }

    /** Returns {@link #value()}, for Kotlin's destructuring declarations. */
    public V component2() {
      return value;
    }
  }

  /**
   * A change that replaces a key's value. {@link OrderedMap#diff} reports it for a key that is in
   * both maps, with values that differ according to {@code equals}. {@link OrderedMap#patch} throws
   * {@link StalePatchException} unless the key is present with a value equal to {@code before}.
   *
   * <pre>{@code
   * var change = new Change.Updated<>("fig", 3, 4);
   * System.out.println(OrderedMap.of("fig", 3).patch(List.of(change))); // {fig=4}
   * }</pre>
   *
   * @param <K> the type of the key
   * @param <V> the type of the values
   * @param key the key whose value was replaced
   * @param before the key's value in the older map
   * @param after the key's value in the newer map
   */
  record Updated<K, V extends @Nullable Object>(
      @JsonField K key, @JsonField V before, @JsonField V after) implements Change<K, V> {
    /**
     * Creates a change that replaces the key's value {@code before} with {@code after}.
     *
     * @throws NullPointerException if the key is null
     */
    public Updated {
      KeyOrder.requireKey(key);
    }

    /** Returns an {@code Updated} with the two values swapped, which undoes this change. */
    @Override
    public Change<K, V> inverse() {
      return new Updated<>(key, after, before);
    }

    @NotJsonValue
    private Change<K, V> toJson() {
      return this;
    }

    @JsonField
    private String kind() {
      return ChangeJson.UPDATED;
    }

    @FromJson
    private static <K, V extends @Nullable Object> Change<K, V> fromJson(ChangeJson<K, V> json) {
      return json.toChange(Updated.class);
    }

    /** Returns {@link #before()}, for Kotlin's destructuring declarations. */
    public V component2() {
      return before;
    }

    /** Returns {@link #after()}, for Kotlin's destructuring declarations. */
    public V component3() {
      return after;
    }
  }
}
