package dev.bristlecone.internal.view;

import java.util.AbstractMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Map.Entry;
import java.util.NavigableMap;
import java.util.function.BiFunction;
import java.util.function.Function;
import org.jspecify.annotations.NonNull;
import org.jspecify.annotations.Nullable;

/**
 * A base class for read-only maps. Every mutator throws {@link UnsupportedOperationException}, even
 * if the call would change nothing.
 */
abstract class ReadOnlyMap<K, V extends @Nullable Object> extends AbstractMap<K, V>
    implements NavigableMap<K, V> {
  static UnsupportedOperationException readOnly() {
    return new UnsupportedOperationException(
        "This view is read-only; update the collection that it came from");
  }

  @Override
  public final V put(K key, V value) {
    throw readOnly();
  }

  @Override
  public final void putAll(Map<? extends K, ? extends V> entries) {
    throw readOnly();
  }

  @Override
  public final V putIfAbsent(K key, V value) {
    throw readOnly();
  }

  @Override
  public final V remove(@Nullable Object key) {
    throw readOnly();
  }

  @Override
  public final boolean remove(@Nullable Object key, @Nullable Object value) {
    throw readOnly();
  }

  @Override
  public final V replace(K key, V value) {
    throw readOnly();
  }

  @Override
  public final boolean replace(K key, V before, V after) {
    throw readOnly();
  }

  @Override
  public final void replaceAll(BiFunction<? super K, ? super V, ? extends V> function) {
    throw readOnly();
  }

  @Override
  public final V compute(
      K key, BiFunction<? super K, ? super @Nullable V, ? extends @Nullable V> function) {
    throw readOnly();
  }

  @Override
  public final V computeIfAbsent(K key, Function<? super K, ? extends @Nullable V> function) {
    throw readOnly();
  }

  @Override
  public final V computeIfPresent(
      K key, BiFunction<? super K, ? super @NonNull V, ? extends @Nullable V> function) {
    throw readOnly();
  }

  @Override
  public final V merge(
      K key,
      @NonNull V value,
      BiFunction<? super @NonNull V, ? super @NonNull V, ? extends @Nullable V> function) {
    throw readOnly();
  }

  @Override
  public final Entry<K, V> pollFirstEntry() {
    throw readOnly();
  }

  @Override
  public final Entry<K, V> pollLastEntry() {
    throw readOnly();
  }

  @Override
  public final void clear() {
    throw readOnly();
  }

  /**
   * Returns what Hessian writes. Hessian would otherwise send the class name of a serializable
   * view, and then fail to create that class on reading. Java serialization and Fory ignore this
   * method, because its return type is not {@code Object}.
   */
  @SuppressWarnings("UnusedMethod")
  private Map<K, V> writeReplace() {
    return new LinkedHashMap<>(this);
  }
}
