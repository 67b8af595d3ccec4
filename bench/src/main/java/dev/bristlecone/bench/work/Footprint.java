package dev.bristlecone.bench.work;

import dev.bristlecone.OrderedMap;
import dev.bristlecone.bench.contender.Contender;
import dev.bristlecone.bench.contender.Library;
import java.util.Arrays;
import java.util.Collections;
import java.util.Random;
import java.util.stream.Stream;
import org.openjdk.jol.info.GraphStats;

/** Bytes that a map keeps alive, counted by JOL. Values never count, and keys in one job only. */
public final class Footprint {
  private static final int VERSIONS = 10_000;

  static {
    // Records and lambdas hide their field offsets from JOL's usual way of asking.
    System.setProperty("jol.magicFieldOffset", "true");
  }

  private Footprint() {}

  public static double measure(Library library, Keys kind, int size, String job) {
    Object[] keys = kind.first(size);
    return switch (job) {
      case "shared" -> beyond(keys, SharedMaps.mapOf(library, keys));
      case "bytes, 10 per key", "bytes, 1 per key" ->
          beyond(keys, Multimaps.multimapOf(library, kind, keys, job));
      case "bytes per range" -> beyond(keys, RangeMaps.rangeMapOf(library, keys));
      case "summed" -> summed(Sums.mapOf(library, kind, keys));
      default -> ofMap(kind.contender(library), kind, keys, job);
    };
  }

  private static double ofMap(
      Contender<Object, ?> contender, Keys kind, Object[] keys, String job) {
    return switch (job) {
      case "random" -> perEntry(contender, contender.grow(keys), keys);
      case "ordered" ->
          perEntry(contender, contender.grow(Stream.of(keys).sorted(kind.order()).toArray()), keys);
      case "bytes per map" -> perMap(contender, keys);
      case "withKeys" -> withKeys(contender, keys);
      case "thinned" -> thinned(contender, keys);
      case "versions" -> perVersion(contender, keys);
      default -> throw new IllegalArgumentException("Unknown job: " + job);
    };
  }

  private static double beyond(Object[] keys, Object collection) {
    return (double) (bytes(collection, keys) - bytes((Object) keys)) / keys.length;
  }

  /** Counts a second map, so that the objects that all of a library's maps share are left out. */
  private static double perMap(Contender<Object, ?> contender, Object[] keys) {
    Object first = contender.grow(keys);
    Object second = contender.grow(keys);
    // The first count fills the reflection caches of any class object that a map refers to.
    bytes(first, second);
    return (double) bytes(first, second) - bytes(first);
  }

  private static double withKeys(Contender<Object, ?> contender, Object[] keys) {
    Object map = contender.empty();
    for (Object key : keys) {
      map = contender.put(map, key, "one value for all");
    }
    return (double) bytes(map) / keys.length;
  }

  private static double summed(OrderedMap<Object, Object> map) {
    return (double) (bytes(Sums.of(map)) - bytes(map)) / map.size();
  }

  private static double thinned(Contender<Object, ?> contender, Object[] keys) {
    Object map = contender.grow(keys);
    Collections.shuffle(Arrays.asList(keys), new Random(3));
    int kept = keys.length / 10;
    for (int i = kept; i < keys.length; i++) {
      map = contender.remove(map, keys[i]);
    }
    return perEntry(contender, map, Arrays.copyOf(keys, kept));
  }

  /** The edits take turns to remove a key, put it back, and replace a value. */
  private static double perVersion(Contender<Object, ?> contender, Object[] keys) {
    int edits = Math.min(VERSIONS, keys.length);
    Object[] versions = new Object[edits + 1];
    versions[0] = contender.grow(keys);
    for (int i = 0; i < edits; i++) {
      versions[i + 1] =
          switch (i % 3) {
            case 0 -> contender.remove(versions[i], keys[i]);
            case 1 -> contender.put(versions[i], keys[i - 1], keys[i]);
            default -> contender.put(versions[i], keys[i], keys[0]);
          };
    }
    return (double) (bytes(versions) - bytes(versions[0])) / edits;
  }

  private static double perEntry(Contender<Object, ?> contender, Object map, Object[] keys) {
    return (double) (bytes(map) - bytes(contender.empty()) - bytes(keys)) / keys.length;
  }

  private static long bytes(Object... roots) {
    return GraphStats.parseInstance(roots).totalSize();
  }
}
