package dev.bristlecone.internal.node;

import static java.util.Objects.requireNonNull;

import java.util.Comparator;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * A comparator, with the prefixes that speed up natural order. Other orders give every key zero.
 */
public final class KeyOrder<K> {
  private static final KeyOrder<?> NATURAL = new KeyOrder<>(null);

  private final @Nullable Comparator<? super K> custom;

  private KeyOrder(@Nullable Comparator<? super K> custom) {
    this.custom = custom;
  }

  @SuppressWarnings("unchecked")
  public static <K> KeyOrder<K> natural() {
    return (KeyOrder<K>) NATURAL;
  }

  public static <K> KeyOrder<K> of(Comparator<? super K> comparator) {
    requireNonNull(comparator, "The comparator must not be null");
    return comparator.equals(Comparator.naturalOrder()) ? natural() : new KeyOrder<>(comparator);
  }

  /** Takes null for natural order, as the JDK's sorted collections do. */
  public static <K> KeyOrder<K> ofNullable(@Nullable Comparator<? super K> comparator) {
    return comparator == null ? natural() : of(comparator);
  }

  public static <K> K requireKey(@Nullable K key) {
    return requireNonNull(key, "A key or set element must not be null");
  }

  @SuppressWarnings("unchecked")
  public Comparator<? super K> comparator() {
    return custom == null ? (Comparator<? super K>) Comparator.naturalOrder() : custom;
  }

  /** Null for natural order. */
  public @Nullable Comparator<? super K> customComparator() {
    return custom;
  }

  public boolean agreesWith(KeyOrder<?> other) {
    return Objects.equals(custom, other.custom);
  }

  /** The prefix of a key that is known to belong with those it will meet. */
  public long prefix(K key) {
    return custom == null ? Prefixes.of(key) : 0;
  }

  /**
   * The prefix of a user's key that is about to meet {@code resident} and its fellows. Prefixes of
   * different classes would compare without complaint, so the classes are checked here.
   */
  public long admit(K key, @Nullable K resident) {
    requireKey(key);
    if (resident == null) {
      requireComparable(key, key);
    } else if (custom == null && key.getClass() != resident.getClass()) {
      requireComparable(key, resident);
      requireComparable(resident, key);
    }
    return prefix(key);
  }

  /** Checks that the keys of two trees may meet. */
  public void admitAll(Node<K, ?> newcomers, Node<K, ?> residents) {
    K newcomer = newcomers.anyKey();
    if (newcomer != null && !residents.isEmpty()) {
      admit(newcomer, residents.anyKey());
    }
  }

  public void requireAscending(K from, K to) {
    admit(from, requireKey(to));
    if (compare(from, to) > 0) {
      throw new IllegalArgumentException("The bounds are reversed: " + from + " comes after " + to);
    }
  }

  public int compare(K key, long prefix, K other, long otherPrefix) {
    if (prefix != otherPrefix) {
      return prefix < otherPrefix ? -1 : 1;
    }
    return isWhole(key, prefix) ? 0 : compare(key, other);
  }

  @SuppressWarnings("unchecked")
  public int compare(K key, K other) {
    if (custom != null) {
      return custom.compare(key, other);
    }
    // Strings get a call site of their own, which stays fast however many key types are in use.
    return key instanceof String text
        ? text.compareTo((String) other)
        : ((Comparable<K>) key).compareTo(other);
  }

  /** Whether a tie of prefixes proves the keys equal. */
  public boolean isWhole(K key, long prefix) {
    return custom == null && Prefixes.isWhole(key, prefix);
  }

  /** Whether that holds for every key of this one's class, so that none need be loaded to ask. */
  public boolean prefixesDecide(K key) {
    return custom == null && Prefixes.isAlwaysWhole(key);
  }

  private void requireComparable(K key, K other) {
    try {
      compare(key, other);
    } catch (ClassCastException cause) {
      String types = key.getClass().getName() + " and " + other.getClass().getName();
      String order = custom == null ? "in natural order" : "by " + custom;
      ClassCastException failure =
          new ClassCastException("Keys of " + types + " cannot be compared " + order);
      failure.initCause(cause);
      throw failure;
    }
  }
}
