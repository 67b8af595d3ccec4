package dev.bristlecone.internal.json;

import com.fasterxml.jackson.annotation.JsonUnwrapped;
import dev.bristlecone.Change;
import org.jspecify.annotations.Nullable;

/**
 * The object that Jackson writes for a value whose declared type is {@link Change}, when static
 * typing keeps Jackson from looking at the value's class. Jackson skips the unwrapped component
 * that is null, so the JSON is the same as for the change's own record.
 */
@NoTypeId
@IncludeAlways
@InEveryView
public record AnyChangeJson<K, V extends @Nullable Object>(
    @JsonField K key,
    @JsonField @JsonUnwrapped @Nullable OneValue<V> one,
    @JsonField @JsonUnwrapped @Nullable TwoValues<V> two,
    @JsonField String kind) {

  @NoTypeId
  @IncludeAlways
  @InEveryView
  record OneValue<V extends @Nullable Object>(@JsonField V value) {}

  @NoTypeId
  @IncludeAlways
  @InEveryView
  record TwoValues<V extends @Nullable Object>(@JsonField V before, @JsonField V after) {}

  public static <K, V extends @Nullable Object> AnyChangeJson<K, V> of(Change<K, V> change) {
    K key = change.key();
    if (change instanceof Change.Added<K, V> added) {
      return new AnyChangeJson<K, V>(key, new OneValue<V>(added.value()), null, ChangeJson.ADDED);
    } else if (change instanceof Change.Removed<K, V> removed) {
      return new AnyChangeJson<K, V>(
          key, new OneValue<V>(removed.value()), null, ChangeJson.REMOVED);
    }
    Change.Updated<K, V> updated = (Change.Updated<K, V>) change;
    return new AnyChangeJson<K, V>(
        key, null, new TwoValues<V>(updated.before(), updated.after()), ChangeJson.UPDATED);
  }
}
