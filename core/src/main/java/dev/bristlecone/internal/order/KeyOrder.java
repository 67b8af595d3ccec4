package dev.bristlecone.internal.order;

import static java.util.Objects.requireNonNull;

import com.google.errorprone.annotations.CanIgnoreReturnValue;
import java.util.Comparator;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * The order of one tree's keys: a comparator, and the {@link Abbreviation} that computes the
 * prefixes stored in the tree. Instances are immutable.
 *
 * <p>The tree's first key determines the abbreviation. Each later key must pass through {@link
 * #admit}. If the abbreviation does not cover the key, such as a date in another calendar system,
 * {@code admit} returns an order that has no abbreviation and ignores the stored prefixes. The tree
 * therefore never has to be rebuilt.
 */
public final class KeyOrder<K> {
  private static final KeyOrder<?> NATURAL = new KeyOrder<>(null, Abbreviation.none(), null);

  /** The natural order of each key type, shared so that small maps do not each allocate one. */
  private static final Map<KeyType, KeyOrder<?>> NATURAL_BY_TYPE = new HashMap<>();

  static {
    for (KeyType type : KeyType.values()) {
      if (type != KeyType.OTHER) {
        NATURAL_BY_TYPE.put(type, new KeyOrder<>(null, type, type.keyClass));
      }
    }
  }

  private final @Nullable Comparator<? super K> custom;
  private final Abbreviation<? super K> abbreviation;
  private final boolean abbreviates;
  private final Tie tie;

  /** A class whose instances {@link #admit} accepts without further checks, or null if none. */
  private final @Nullable Class<?> usualClass;

  private KeyOrder(
      @Nullable Comparator<? super K> custom,
      Abbreviation<? super K> abbreviation,
      @Nullable Class<?> usualClass) {
    this.custom = custom;
    this.abbreviation = abbreviation;
    this.abbreviates = !abbreviation.equals(Abbreviation.none());
    this.tie = abbreviation.tie();
    this.usualClass = usualClass;
  }

  @SuppressWarnings("unchecked")
  public static <K> KeyOrder<K> natural() {
    return (KeyOrder<K>) NATURAL;
  }

  public static <K> KeyOrder<K> of(Comparator<? super K> comparator) {
    return requireComparator(comparator).equals(Comparator.naturalOrder())
        ? natural()
        : new KeyOrder<>(comparator, Abbreviation.none(), null);
  }

  /**
   * Returns the comparator's order. Null means natural order, as in the JDK's sorted collections.
   */
  public static <K> KeyOrder<K> ofNullable(@Nullable Comparator<? super K> comparator) {
    return comparator == null ? natural() : of(comparator);
  }

  public static <K> K requireKey(@Nullable K key) {
    return requireNonNull(key, "A key or set element must not be null");
  }

  @CanIgnoreReturnValue
  public static <C> C requireComparator(C comparator) {
    return requireNonNull(comparator, "The comparator must not be null");
  }

  /**
   * Returns the comparator's abbreviation for keys like the given key, or {@link Abbreviation#none}
   * if the comparator is not one that this library recognizes.
   */
  @SuppressWarnings("unchecked") // A Comparator<K> supplies an abbreviation of K.
  public static <K> Abbreviation<? super K> abbreviationOf(
      Comparator<? super K> comparator, K key) {
    // Kotlin is not a dependency, so its naturalOrder() and reverseOrder() are recognized by class
    // name.
    String name = comparator.getClass().getName();
    if (comparator instanceof Abbreviation.Source<?> source) {
      return ((Abbreviation.Source<K>) source).abbreviationFor(key);
    } else if (Comparator.naturalOrder().equals(comparator)
        || name.equals("kotlin.comparisons.NaturalOrderComparator")) {
      return KeyType.of(key);
    } else if (Comparator.reverseOrder().equals(comparator)
        || name.equals("kotlin.comparisons.ReverseOrderComparator")) {
      return KeyType.of(key).reversed();
    }
    return String.CASE_INSENSITIVE_ORDER.equals(comparator) && key instanceof String
        ? FunctionAbbreviation.ofCaseInsensitiveText()
        : Abbreviation.none();
  }

  @SuppressWarnings("unchecked")
  public Comparator<? super K> comparator() {
    return custom == null ? (Comparator<? super K>) Comparator.naturalOrder() : custom;
  }

  /** Returns the comparator, or null for natural order. */
  public @Nullable Comparator<? super K> customComparator() {
    return custom;
  }

  public Abbreviation<? super K> abbreviation() {
    return abbreviation;
  }

  /** Returns whether the two orders have equal comparators. Their abbreviations may differ. */
  public boolean agreesWith(KeyOrder<?> other) {
    return Objects.equals(custom, other.custom);
  }

  /**
   * Returns whether the other order computes the same prefixes as this order. The two must have
   * equal comparators.
   */
  public boolean abbreviatesLike(KeyOrder<?> other) {
    return abbreviation.choice().equals(other.abbreviation.choice());
  }

  /**
   * Returns whether the key is of the class that needs no checks. If so, {@link #admit} would
   * return this order for any non-empty tree. Throws {@code NullPointerException} for a null key.
   */
  public boolean isUsual(K key) {
    return requireKey(key).getClass() == usualClass;
  }

  /**
   * Checks that a user's key can be compared with a tree's keys, and returns the order to use for
   * that key. The result is this order, unless the tree is empty or the abbreviation does not cover
   * the key.
   *
   * <p>Prefixes of unrelated classes would compare without an exception, so this method compares a
   * key that is not covered with {@code existingKey}. It skips that check for a custom comparator
   * without an abbreviation, since a search then calls the comparator anyway.
   *
   * @param existingKey any key of the tree, or null if the tree is empty
   * @throws ClassCastException if the check finds that the keys cannot be compared
   */
  public KeyOrder<K> admit(K key, @Nullable K existingKey) {
    boolean isUsual = isUsual(key);
    if (existingKey == null) {
      requireComparable(key, key);
      return isUsual && abbreviates ? this : startingWith(key);
    } else if (isUsual || (abbreviates ? abbreviation.covers(key) : custom != null)) {
      return this;
    }
    requireComparable(key, existingKey);
    requireComparable(existingKey, key);
    return unabbreviated();
  }

  /** Returns the order for a tree whose first key is the given key. Compares no keys. */
  @SuppressWarnings("unchecked")
  public KeyOrder<K> startingWith(K key) {
    Abbreviation<? super K> chosen = custom == null ? KeyType.of(key) : abbreviationOf(custom, key);
    KeyOrder<?> shared = custom == null ? NATURAL_BY_TYPE.get(chosen) : null;
    if (shared != null) {
      return (KeyOrder<K>) shared;
    }
    // A comparator with its own abbreviation may cover only some keys of a class, such as those
    // with a non-null field, so no class can skip the check.
    return new KeyOrder<>(
        custom, chosen, custom instanceof Abbreviation.Source ? null : key.getClass());
  }

  /**
   * Returns an order with this comparator and the given abbreviation. The new order checks that the
   * abbreviation covers each key that it admits, whatever the key's class.
   */
  public KeyOrder<K> abbreviatedBy(Abbreviation<? super K> other) {
    return new KeyOrder<>(custom, other, null);
  }

  /**
   * Returns an order with this comparator and the other order's abbreviation. The two orders must
   * have equal comparators.
   */
  public KeyOrder<K> abbreviatedAs(KeyOrder<K> other) {
    return custom == null ? other : new KeyOrder<>(custom, other.abbreviation, other.usualClass);
  }

  public KeyOrder<K> unabbreviated() {
    return abbreviates ? new KeyOrder<>(custom, Abbreviation.none(), usualClass) : this;
  }

  /** Returns whether this order uses prefixes. If not, any stored prefixes must be ignored. */
  public boolean abbreviates() {
    return abbreviates;
  }

  /** Returns the prefix of a key that this order has admitted. */
  public long prefix(K key) {
    return abbreviation.prefix(key);
  }

  public void requireAscending(K from, K to) {
    requireKey(from);
    requireComparable(from, requireKey(to));
    if (compare(from, to) > 0) {
      throw new IllegalArgumentException("The bounds are reversed: " + from + " comes after " + to);
    }
  }

  /**
   * Returns whether this order uses prefixes and the two differ, so that they alone show which key
   * is smaller. A search that calls this before {@link #compare} lets the JIT select each child
   * without a conditional jump, which the processor would often mispredict.
   */
  public boolean prefixesDiffer(long prefix, long otherPrefix) {
    return prefix != otherPrefix && abbreviates;
  }

  public int compare(K key, long prefix, K other, long otherPrefix) {
    if (prefixesDiffer(prefix, otherPrefix)) {
      return prefix < otherPrefix ? -1 : 1;
    }
    return isExact(prefix) ? 0 : compare(key, other);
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

  /**
   * Returns whether comparing the two prefixes has the same result as comparing their keys, so that
   * neither key has to be loaded.
   */
  public boolean decides(long prefix, long otherPrefix) {
    return prefix == otherPrefix ? isExact(prefix) : abbreviates;
  }

  /** Returns whether the prefix is exact, meaning that all keys with this prefix compare equal. */
  public boolean isExact(long prefix) {
    return tie.provesEqual(prefix);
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
