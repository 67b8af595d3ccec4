package dev.bristlecone.internal.order;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.time.DayOfWeek;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.MonthDay;
import java.time.Year;
import java.time.YearMonth;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.Random;
import java.util.UUID;
import java.util.function.Function;

/** For each class that is abbreviated, keys that crowd where its prefixes might go wrong. */
@SuppressWarnings("ImmutableEnumChecker")
enum KeyEdges {
  LONGS(KeyEdges::number),
  INTEGERS(random -> (int) number(random)),
  SHORTS(random -> (short) number(random)),
  BYTES(random -> (byte) number(random)),
  CHARACTERS(random -> (char) number(random)),
  BOOLEANS(Random::nextBoolean),
  DOUBLES(KeyEdges::fraction),
  FLOATS(random -> (float) fraction(random)),
  STRINGS(KeyEdges::text),
  DECIMALS(KeyEdges::decimal),
  BIG_INTEGERS(KeyEdges::bigInteger),
  UUIDS(random -> new UUID(number(random), number(random))),
  ENUMS(random -> pick(random, DayOfWeek.values())),
  ENUMS_WITH_BODIES(random -> pick(random, Shaped.values())),
  INSTANTS(KeyEdges::instant),
  DURATIONS(random -> Duration.ofSeconds(number(random), nanos(random))),
  DATES(random -> dateTime(random).toLocalDate()),
  TIMES(random -> dateTime(random).toLocalTime()),
  DATE_TIMES(KeyEdges::dateTime),
  YEARS(random -> Year.from(dateTime(random))),
  MONTHS(random -> YearMonth.from(dateTime(random))),
  DAYS_OF_YEAR(random -> MonthDay.from(LocalDate.ofYearDay(2024, 1 + random.nextInt(366)))),
  OFFSET_DATE_TIMES(random -> dateTime(random).atOffset(offset(random))),
  OFFSET_TIMES(random -> LocalTime.of(random.nextInt(24), 0).atOffset(offset(random))),
  ZONED_DATE_TIMES(
      random -> dateTime(random).atZone(pick(random, ZoneId.of("Etc/UTC"), offset(random))));

  private enum Shaped {
    ROUND {},
    PLAIN,
    SQUARE {}
  }

  /** Among them the ends of ASCII, a surrogate pair, and letters that fold to ASCII ones. */
  private static final String CHARACTER_EDGES =
      "\0\1aAiIkKsS_~\177\200\377\u0130\u0131\u017F\u212A\u4E2D\uD801\uDC00\uDC28\uFFFF";

  private final Function<Random, Object> keys;

  KeyEdges(Function<Random, Object> keys) {
    this.keys = keys;
  }

  Object draw(Random random) {
    return keys.apply(random);
  }

  /** At or beside a power of two, of either sign. */
  private static long number(Random random) {
    long power = pick(random, 0L, 1L << 31, 1L << 32, 1L << 63, 1L << random.nextInt(64));
    return (random.nextBoolean() ? power : -power) + random.nextInt(-2, 3);
  }

  private static double fraction(Random random) {
    double edge =
        pick(random, 0, 1, Double.MIN_VALUE, Double.POSITIVE_INFINITY, Double.NaN).doubleValue();
    return random.nextBoolean()
        ? Math.copySign(edge, random.nextInt())
        : Double.longBitsToDouble(number(random));
  }

  private static String text(Random random) {
    StringBuilder text = new StringBuilder("x".repeat(pick(random, 0, 6, 8, 9, 20)));
    random
        .ints(random.nextInt(5), 0, CHARACTER_EDGES.length())
        .forEach(i -> text.append(CHARACTER_EDGES.charAt(i)));
    return text.toString();
  }

  private static BigInteger bigInteger(Random random) {
    return BigInteger.valueOf(number(random))
        .shiftLeft(pick(random, 0, 0, 20, 2000))
        .add(BigInteger.valueOf(random.nextInt(3)));
  }

  private static BigDecimal decimal(Random random) {
    int digits = pick(random, 0, 1, 14, 15, 16, 17, 30);
    BigInteger unscaled =
        BigInteger.TEN
            .pow(digits)
            .multiply(BigInteger.valueOf(pick(random, -9, -1, 0, 1, 2, 9)))
            .add(BigInteger.valueOf(random.nextInt(-2, 3)));
    int exponent = pick(random, 0, 0, 0, 3, 23, 308, 400, -308, -323, -400, 1_000_000, -1_000_000);
    return new BigDecimal(unscaled, digits - exponent);
  }

  private static Instant instant(Random random) {
    long seconds = Math.max(Instant.MIN.getEpochSecond(), number(random));
    return Instant.ofEpochSecond(Math.min(Instant.MAX.getEpochSecond(), seconds), nanos(random));
  }

  private static LocalDateTime dateTime(Random random) {
    return random.nextInt(20) == 0
        ? pick(random, LocalDateTime.MIN, LocalDateTime.MAX)
        : LocalDateTime.ofEpochSecond(
            number(random) % (1L << 54) + 3600L * random.nextInt(3), nanos(random), ZoneOffset.UTC);
  }

  private static int nanos(Random random) {
    return pick(random, 0, 1, 999_999_999);
  }

  private static ZoneOffset offset(Random random) {
    return ZoneOffset.ofHours(pick(random, -18, -1, 0, 1, 18));
  }

  @SafeVarargs
  private static <T> T pick(Random random, T... choices) {
    return choices[random.nextInt(choices.length)];
  }
}
