package dev.bristlecone;

import com.fasterxml.jackson.annotation.JsonValue;
import dev.bristlecone.internal.json.BoundToProperty;
import dev.bristlecone.internal.json.ConflictJson;
import dev.bristlecone.internal.json.FromJson;
import dev.bristlecone.internal.json.ReadAsForm;
import dev.bristlecone.internal.order.KeyOrder;
import io.vavr.control.Option;
import java.io.Serializable;
import org.jspecify.annotations.Nullable;

/**
 * A key that both sides of a three-way merge changed, with different results. The call {@link
 * OrderedMap#mergeThreeWay ours.mergeThreeWay(base, theirs, resolver)} passes each conflict to the
 * function {@code resolver}, which returns the value to keep, or an empty {@link Option} to remove
 * the key. To let one side win every conflict, use {@code Conflict::ours} or {@code
 * Conflict::theirs} as the resolver.
 *
 * <pre>{@code
 * var base = OrderedMap.of("stock", 10);
 * var ours = base.put("stock", 7);
 * var theirs = base.put("stock", 15);
 * System.out.println(ours.mergeThreeWay(base, theirs, Conflict::theirs)); // {stock=15}
 * var both = ours.mergeThreeWay(base, theirs,
 *     c -> Option.some(c.ours().get() + c.theirs().get() - c.base().get()));
 * System.out.println(both); // {stock=12}
 * }</pre>
 *
 * <p>Each of the three values is an {@code Option}, which is empty if that map does not have the
 * key. A stored null is {@code Some(null)}. The merge compares values with {@code equals}, so there
 * is no conflict if both sides made the same change.
 *
 * <p>A conflict is serializable if its key and values are. For JSON, see {@code
 * docs/stored-data.md}.
 *
 * @param <K> the type of the key
 * @param <V> the type of the values
 * @param key the key that both sides changed
 * @param base the key's value in the map that both sides started from; empty if both added the key
 * @param ours the key's value in the map whose {@code mergeThreeWay} was called; empty if that side
 *     removed the key
 * @param theirs the key's value in the other side's map; empty if that side removed the key
 */
@ReadAsForm
public record Conflict<K, V extends @Nullable Object>(
    K key, Option<V> base, Option<V> ours, Option<V> theirs) implements Serializable {
  /**
   * Creates a conflict. Pass {@link Option#none()} for a map that does not have the key.
   *
   * @throws NullPointerException if the key is null
   */
  public Conflict {
    KeyOrder.requireKey(key);
    base = canonical(base);
    ours = canonical(ours);
    theirs = canonical(theirs);
  }

  /** Returns {@link #key()}, for Kotlin's destructuring declarations. */
  public K component1() {
    return key;
  }

  /** Returns {@link #base()}, for Kotlin's destructuring declarations. */
  public Option<V> component2() {
    return base;
  }

  /** Returns {@link #ours()}, for Kotlin's destructuring declarations. */
  public Option<V> component3() {
    return ours;
  }

  /** Returns {@link #theirs()}, for Kotlin's destructuring declarations. */
  public Option<V> component4() {
    return theirs;
  }

  /**
   * Replaces any {@code None} with Vavr's singleton. A serializer that copies fields creates a
   * second instance of {@code None}, which does not equal the singleton.
   */
  private static <V extends @Nullable Object> Option<V> canonical(Option<V> side) {
    return side instanceof Option.None ? Option.none() : side;
  }

  @JsonValue
  @BoundToProperty
  private ConflictJson<K, V> toJson() {
    return ConflictJson.<K, V>of(this);
  }

  @FromJson
  private static <K, V extends @Nullable Object> Conflict<K, V> fromJson(
      ConflictJson.ParsedConflict<K, V> json) {
    return json.toConflict();
  }
}
