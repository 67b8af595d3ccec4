package dev.bristlecone.internal.json;

import com.fasterxml.jackson.annotation.JsonInclude;
import dev.bristlecone.Conflict;
import io.vavr.control.Option;
import org.jspecify.annotations.Nullable;

/**
 * The JSON form of a conflict. Stored data names its components.
 *
 * @param absent the sides that lack the key. Without it, as Vavr's own module writes, a null side
 *     lacks the key.
 */
@Nameless
@JsonInclude(JsonInclude.Include.ALWAYS)
public record ConflictJson<K, V extends @Nullable Object>(
    K key,
    @Nullable V base,
    @Nullable V ours,
    @Nullable V theirs,
    @Nullable JsonArray<String> absent) {
  public static <K, V extends @Nullable Object> ConflictJson<K, V> of(Conflict<K, V> conflict) {
    JsonArray<String> absent = new JsonArray<>();
    conflict.base().onEmpty(() -> absent.add("base"));
    conflict.ours().onEmpty(() -> absent.add("ours"));
    conflict.theirs().onEmpty(() -> absent.add("theirs"));
    return new ConflictJson<K, V>(
        conflict.key(),
        conflict.base().getOrNull(),
        conflict.ours().getOrNull(),
        conflict.theirs().getOrNull(),
        absent);
  }

  public Conflict<K, V> toConflict() {
    return new Conflict<K, V>(key, side("base", base), side("ours", ours), side("theirs", theirs));
  }

  @SuppressWarnings("NullAway") // A side that is present and null comes from a V that allows it.
  private Option<V> side(String name, @Nullable V value) {
    return value == null && (absent == null || absent.contains(name))
        ? Option.none()
        : Option.some(value);
  }
}
