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
 * A key that both sides of a three-way merge changed, differently. None stands for an absent key.
 *
 * @param key the key
 * @param base its value in the common ancestor
 * @param ours its value in the receiver
 * @param theirs its value on the other side
 */
@ReadAsForm
public record Conflict<K, V extends @Nullable Object>(
    K key, Option<V> base, Option<V> ours, Option<V> theirs) implements Serializable {
  /** Rejects a null key. */
  public Conflict {
    KeyOrder.requireKey(key);
    base = canonical(base);
    ours = canonical(ours);
    theirs = canonical(theirs);
  }

  /** The same as {@link #key()}, for Kotlin's destructuring. */
  public K component1() {
    return key;
  }

  /** The same as {@link #base()}, for Kotlin's destructuring. */
  public Option<V> component2() {
    return base;
  }

  /** The same as {@link #ours()}, for Kotlin's destructuring. */
  public Option<V> component3() {
    return ours;
  }

  /** The same as {@link #theirs()}, for Kotlin's destructuring. */
  public Option<V> component4() {
    return theirs;
  }

  /** A serializer that goes by fields makes a second None, which equals no other. */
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
