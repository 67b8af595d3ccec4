package dev.bristlecone;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.time.chrono.MinguoDate;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.UUID;
import java.util.function.IntFunction;

/** A kind of key. Each turns small numbers into keys, so that generated actions meet each other. */
public enum KeyFamily {
  INTEGERS(Comparator.naturalOrder(), n -> n % 50 == 1 ? Integer.MIN_VALUE + n - 1 : n - 100),
  LONGS(
      Comparator.naturalOrder(),
      n ->
          n % 3 == 0
              ? n * 0x9E3779B97F4A7C15L
              : n % 3 == 1 ? Long.MAX_VALUE - n + 1 : Long.MIN_VALUE + n - 2),
  UNICODE(Comparator.naturalOrder(), KeyFamily::awkwardText),
  COMMON_START(
      Comparator.naturalOrder(),
      n -> "https://example.org/".substring(0, n % 4 == 0 ? 8 : 20) + awkwardText(n)),
  TEXT_AFTER(
      Orders.textAfter("https://e"),
      n -> List.of("https://e", "https://e", "https://", "https://f").get(n % 4) + awkwardText(n)),
  DOUBLES(
      Comparator.naturalOrder(),
      n -> n % 50 == 0 ? Double.NaN : Math.floorDiv(n - 400, 3) * (n % 2 - 0.5)),
  DECIMALS(Comparator.naturalOrder(), n -> BigDecimal.valueOf(n / 2).setScale(n % 2)),
  UUIDS(Comparator.naturalOrder(), n -> new UUID(n % 2 == 0 ? 0 : n / 4 - 100, 400 - n)),
  // The few of another calendar end the abbreviation, at any step.
  CALENDARS(
      Comparator.naturalOrder(),
      n -> n % 97 == 0 ? MinguoDate.from(LocalDate.ofEpochDay(n + 1)) : LocalDate.ofEpochDay(n)),
  UNABBREVIATED(Comparator.<Integer>comparingInt(n -> n / 2), n -> n),
  RECORDS(
      Orders.byInt(Lot::shelf).thenComparing(Lot::label).reversed(),
      n -> new Lot(n % 5 - 2, awkwardText(n))),
  CASE_INSENSITIVE(String.CASE_INSENSITIVE_ORDER, n -> (n % 2 == 0 ? "key" : "KEY") + n / 2),
  DESCENDING(Comparator.<Integer>reverseOrder(), n -> n);

  record Lot(int shelf, String label) {}

  private static final String EDGES = "\0\1a~\177\200\377\u0100\u4E2D\uD83C\uDF32\uFFFF";

  @SuppressWarnings("ImmutableEnumChecker")
  public final Comparator<Object> comparator;

  @SuppressWarnings("ImmutableEnumChecker")
  private final IntFunction<Object> keys;

  @SuppressWarnings("unchecked")
  KeyFamily(Comparator<?> comparator, IntFunction<Object> keys) {
    this.comparator = (Comparator<Object>) comparator;
    this.keys = keys;
  }

  public Object key(int number) {
    return keys.apply(number);
  }

  private static String awkwardText(int number) {
    Random random = new Random(number * 7919L);
    StringBuilder text = new StringBuilder("a".repeat(random.nextInt(10)));
    for (int i = random.nextInt(5); i > 0; i--) {
      text.append(
          random.nextInt(4) == 0
              ? (char) random.nextInt(0x10000)
              : EDGES.charAt(random.nextInt(EDGES.length())));
    }
    return text.toString();
  }
}
