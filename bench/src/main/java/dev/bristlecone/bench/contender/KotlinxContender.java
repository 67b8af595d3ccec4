package dev.bristlecone.bench.contender;

import static java.lang.invoke.MethodType.methodType;

import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandles;
import java.util.Comparator;
import java.util.Iterator;
import java.util.Map;
import java.util.Map.Entry;
import org.jspecify.annotations.Nullable;

/**
 * The persistent hash map of kotlinx, a reference for what order costs. Kotlin is not on the
 * compiler's class path, so it is called through constant handles, which the JIT inlines.
 */
final class KotlinxContender extends EntryContender<Map<Object, Object>> {
  private static final MethodHandle EMPTY;
  private static final MethodHandle PUTTING;
  private static final MethodHandle REMOVING;

  static {
    try {
      Class<?> map = Class.forName("kotlinx.collections.immutable.PersistentMap");
      Class<?> factories = Class.forName("kotlinx.collections.immutable.ExtensionsKt");
      MethodHandles.Lookup lookup = MethodHandles.publicLookup();
      EMPTY = lookup.findStatic(factories, "persistentHashMapOf", methodType(map));
      PUTTING =
          lookup
              .findVirtual(map, "putting", methodType(map, Object.class, Object.class))
              .asType(methodType(Map.class, Map.class, Object.class, Object.class));
      REMOVING =
          lookup
              .findVirtual(map, "removing", methodType(map, Object.class))
              .asType(methodType(Map.class, Map.class, Object.class));
    } catch (ReflectiveOperationException cause) {
      throw new LinkageError("kotlinx-collections-immutable is not on the class path", cause);
    }
  }

  private interface Call {
    Map<?, ?> run() throws Throwable;
  }

  KotlinxContender(Comparator<Object> order) {
    super(order);
  }

  @Override
  public Map<Object, Object> empty() {
    return call(() -> (Map<?, ?>) EMPTY.invoke());
  }

  @Override
  public @Nullable Object get(Map<Object, Object> map, Object key) {
    return map.get(key);
  }

  @Override
  public Map<Object, Object> put(Map<Object, Object> map, Object key, Object value) {
    return call(() -> (Map<?, ?>) PUTTING.invokeExact(map, key, value));
  }

  @Override
  public Map<Object, Object> remove(Map<Object, Object> map, Object key) {
    return call(() -> (Map<?, ?>) REMOVING.invokeExact(map, key));
  }

  @Override
  Iterator<Entry<Object, Object>> iterator(Map<Object, Object> map) {
    return map.entrySet().iterator();
  }

  @SuppressWarnings("unchecked")
  private static Map<Object, Object> call(Call call) {
    try {
      return (Map<Object, Object>) call.run();
    } catch (Throwable cause) {
      throw new IllegalStateException(cause);
    }
  }
}
