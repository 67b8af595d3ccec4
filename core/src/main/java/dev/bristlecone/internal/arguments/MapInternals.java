package dev.bristlecone.internal.arguments;

import static java.util.Objects.requireNonNull;

import dev.bristlecone.OrderedMap;
import dev.bristlecone.internal.balanced.Replay;
import org.jspecify.annotations.Nullable;

/**
 * Lets the {@code history} package call a package-private method of {@link OrderedMap}, so that the
 * method need not be exported. {@code OrderedMap} registers the only instance when its class is
 * initialized, which has happened by the time that anyone has a map to pass.
 */
public abstract class MapInternals {
  private static volatile @Nullable MapInternals instance;

  public static void register(MapInternals internals) {
    instance = internals;
  }

  public static MapInternals get() {
    return requireNonNull(instance);
  }

  /** Works as {@link OrderedMap#replay} does, but passes each conflict to the rule. */
  public abstract <K, V extends @Nullable Object> OrderedMap<K, V> replay(
      OrderedMap<K, V> current,
      OrderedMap<K, V> from,
      OrderedMap<K, V> to,
      Replay.ValueRule<K> onConflict);
}
