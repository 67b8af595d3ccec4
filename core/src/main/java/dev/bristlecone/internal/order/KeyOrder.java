package dev.bristlecone.internal.order;

import static java.util.Objects.requireNonNull;

import com.google.errorprone.annotations.CanIgnoreReturnValue;
import java.util.Comparator;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * A comparator, with the abbreviation that the keys of one tree share. The first key settles which
 * that is. Should one come that it does not cover, such as a date of another calendar, the order
 * gives way to one that does not abbreviate, and ignores the prefixes that are stored.
 */
public final class KeyOrder<K> {
  private static final KeyOrder<?> NATURAL = new KeyOrder<>(null, Abbreviation.none(), null);

  /** Shared, so that many small maps do not each have their own. */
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

  /** A class whose every key can meet the tree's, with no further check. */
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

  /** Takes null for natural order, as the JDK's sorted collections do. */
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

  /** How a comparator abbreviates keys like this one, if it is one that we know. */
  @SuppressWarnings("unchecked") // A comparator of K abbreviates K.
  public static <K> Abbreviation<? super K> abbreviationOf(
      Comparator<? super K> comparator, K key) {
    // Kotlin's naturalOrder() and reverseOrder() can be known by name only.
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

  /** Null for natural order. */
  public @Nullable Comparator<? super K> customComparator() {
    return custom;
  }

  public Abbreviation<? super K> abbreviation() {
    return abbreviation;
  }

  /** Whether the two order keys alike, however they abbreviate. */
  public boolean agreesWith(KeyOrder<?> other) {
    return Objects.equals(custom, other.custom);
  }

  /** Whether an order that agrees with this one also gives each key the same prefix. */
  public boolean abbreviatesLike(KeyOrder<?> other) {
    return abbreviation.choice().equals(other.abbreviation.choice());
  }

  /** If so, {@link #admit} would give this order back, provided that there is a resident. */
  public boolean isUsual(K key) {
    return requireKey(key).getClass() == usualClass;
  }

  /**
   * The order in which a user's key can meet {@code existingKey} and its fellows. Prefixes of
   * different classes would compare without complaint, so the keys themselves are tried here.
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

  /** The order for a tree whose first key is this one. It compares nothing. */
  @SuppressWarnings("unchecked")
  public KeyOrder<K> startingWith(K key) {
    Abbreviation<? super K> chosen = custom == null ? KeyType.of(key) : abbreviationOf(custom, key);
    KeyOrder<?> shared = custom == null ? NATURAL_BY_TYPE.get(chosen) : null;
    if (shared != null) {
      return (KeyOrder<K>) shared;
    }
    // Whether a key's parts are covered does not follow from its class.
    return new KeyOrder<>(
        custom, chosen, custom instanceof Abbreviation.Source ? null : key.getClass());
  }

  /** The same comparator with another abbreviation, which is asked about every key. */
  public KeyOrder<K> abbreviatedBy(Abbreviation<? super K> other) {
    return new KeyOrder<>(custom, other, null);
  }

  /** This comparator, with the abbreviation of an order that agrees with it. */
  public KeyOrder<K> abbreviatedAs(KeyOrder<K> other) {
    return custom == null ? other : new KeyOrder<>(custom, other.abbreviation, other.usualClass);
  }

  public KeyOrder<K> unabbreviated() {
    return abbreviates ? new KeyOrder<>(custom, Abbreviation.none(), usualClass) : this;
  }

  /** If not, stored prefixes mean nothing. */
  public boolean abbreviates() {
    return abbreviates;
  }

  /** The prefix of a key that this order has admitted. */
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
   * Whether keys with these prefixes differ, and in the same way. A descent that asks this, and not
   * {@link #compare}, is compiled to pick each child without a jump that it would mispredict.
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

  /** Whether keys with these prefixes compare as the prefixes do, so that neither is needed. */
  public boolean decides(long prefix, long otherPrefix) {
    return prefix == otherPrefix ? isExact(prefix) : abbreviates;
  }

  /** Whether keys that tie on this prefix are equal. */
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
