package dev.bristlecone.internal.order;

import static dev.bristlecone.internal.order.Abbreviation.none;

import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.ToIntFunction;
import java.util.function.ToLongFunction;

/**
 * An abbreviation defined by functions, for orders that compare a part of each key, such as a
 * field, or a converted form of it, such as case-folded text.
 */
public record FunctionAbbreviation<K>(
    Predicate<? super K> domain,
    ToLongFunction<? super K> function,
    Tie tie,
    boolean isNarrow,
    Object choice)
    implements Abbreviation<K> {

  public static <K> Abbreviation<K> ofLong(ToLongFunction<? super K> part) {
    return new FunctionAbbreviation<>(key -> true, part, Tie.EQUAL, false, long.class);
  }

  public static <K> Abbreviation<K> ofInt(ToIntFunction<? super K> part) {
    return new FunctionAbbreviation<K>(key -> true, part::applyAsInt, Tie.EQUAL, true, int.class);
  }

  /**
   * Returns an abbreviation for strings that mostly begin with {@code start}. It computes each
   * prefix from the text after {@code start}.
   */
  public static Abbreviation<Object> ofTextAfter(String start) {
    return new FunctionAbbreviation<>(
        String.class::isInstance,
        key -> TextPrefixes.after(start, (String) key),
        Tie.EQUAL_IF_EVEN,
        false,
        String.class);
  }

  /**
   * Returns the abbreviation for an order that compares one part of each key, given the
   * abbreviation of that part.
   */
  public static <K, U> Abbreviation<? super K> ofPart(
      Function<? super K, ? extends U> part, Abbreviation<? super U> type) {
    if (type.equals(none())) {
      return none();
    }
    return new FunctionAbbreviation<K>(
        key -> {
          U found = part.apply(key);
          return found != null && type.covers(found);
        },
        key -> type.prefix(part.apply(key)),
        type.tie(),
        type.isNarrow(),
        type.choice());
  }

  /**
   * Returns the abbreviation for an order that compares by one order and breaks ties by a second,
   * as {@code thenComparing} does. The second order contributes to the prefix only if the prefixes
   * of the first fit in an int.
   */
  public static <K> Abbreviation<? super K> ofSequence(
      Abbreviation<? super K> first, Abbreviation<? super K> second) {
    if (first.equals(none())) {
      return none();
    } else if (!first.isNarrow() || second.equals(none())) {
      return new FunctionAbbreviation<K>(
          first::covers, first::prefix, Tie.UNDECIDED, false, first.choice());
    }
    return new FunctionAbbreviation<K>(
        key -> first.covers(key) && hasPrefix(second, key),
        key -> pair((int) first.prefix(key), NumberPrefixes.squeeze(second.prefix(key))),
        Tie.UNDECIDED,
        false,
        List.of(first.choice(), second.choice()));
  }

  /**
   * Returns an abbreviation like {@code source} that covers keys only while the condition is true.
   */
  public static <K> Abbreviation<K> whileTrue(
      BooleanSupplier condition, Abbreviation<? super K> source) {
    return new FunctionAbbreviation<K>(
        key -> condition.getAsBoolean() && source.covers(key),
        source::prefix,
        source.tie(),
        source.isNarrow(),
        source.choice());
  }

  @SuppressWarnings("EnumOrdinal") // Enums compare by ordinal; prefixes are not serialized.
  static Abbreviation<Object> ofEnum(Class<?> type) {
    return new FunctionAbbreviation<>(
        type::isInstance, key -> ((Enum<?>) key).ordinal(), Tie.EQUAL, true, type);
  }

  static Abbreviation<Object> ofCaseInsensitiveText() {
    return new FunctionAbbreviation<>(
        String.class::isInstance,
        key -> TextPrefixes.ofCaseInsensitive((String) key),
        Tie.EQUAL_IF_EVEN,
        false,
        String.class);
  }

  @Override
  public boolean covers(K key) {
    return domain.test(key);
  }

  @Override
  public long prefix(K key) {
    return function.applyAsLong(key);
  }

  /**
   * Returns whether the tie-breaking abbreviation can compute a prefix for the key. A comparator
   * reads the tie-breaking part only when the first parts are equal, so a valid key may lack that
   * part, and reading it may throw.
   */
  private static <K> boolean hasPrefix(Abbreviation<? super K> later, K key) {
    try {
      if (!later.covers(key)) {
        return false;
      }
      later.prefix(key);
      return true;
    } catch (RuntimeException lacksThePart) {
      return false;
    }
  }

  private static long pair(int high, int low) {
    return (long) high << Integer.SIZE | ((long) low - Integer.MIN_VALUE);
  }
}
