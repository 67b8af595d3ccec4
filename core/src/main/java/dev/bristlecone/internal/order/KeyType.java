package dev.bristlecone.internal.order;

import static dev.bristlecone.internal.order.NumberPrefixes.ofDecimal;
import static dev.bristlecone.internal.order.NumberPrefixes.ofDouble;
import static dev.bristlecone.internal.order.NumberPrefixes.ofInteger;
import static dev.bristlecone.internal.order.NumberPrefixes.ofUuid;
import static dev.bristlecone.internal.order.Tie.EQUAL;
import static dev.bristlecone.internal.order.Tie.EQUAL_IF_EVEN;
import static dev.bristlecone.internal.order.Tie.UNDECIDED;
import static dev.bristlecone.internal.order.TimePrefixes.ofDateTime;
import static dev.bristlecone.internal.order.TimePrefixes.ofDuration;
import static dev.bristlecone.internal.order.TimePrefixes.ofInstant;
import static dev.bristlecone.internal.order.TimePrefixes.ofTimeOfDay;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.MonthDay;
import java.time.OffsetDateTime;
import java.time.OffsetTime;
import java.time.Year;
import java.time.YearMonth;
import java.time.ZoneOffset;
import java.time.ZonedDateTime;
import java.util.HashMap;
import java.util.Map;

/**
 * The abbreviations of the supported key classes in natural order. Each covers only its own class
 * and no subclass, because a subclass may override {@code compareTo}. {@code OTHER} stands for all
 * unsupported classes, and covers no key.
 */
public enum KeyType implements Abbreviation<Object> {
  OTHER(Void.class, UNDECIDED),
  LONG(Long.class, EQUAL),
  INTEGER(Integer.class, EQUAL),
  DOUBLE(Double.class, EQUAL),
  FLOAT(Float.class, EQUAL),
  SHORT(Short.class, EQUAL),
  BYTE(Byte.class, EQUAL),
  CHARACTER(Character.class, EQUAL),
  BOOLEAN(Boolean.class, EQUAL),
  STRING(String.class, EQUAL_IF_EVEN),
  BIG_DECIMAL(BigDecimal.class, EQUAL_IF_EVEN),
  BIG_INTEGER(BigInteger.class, EQUAL_IF_EVEN),
  UUID(java.util.UUID.class, UNDECIDED),
  INSTANT(Instant.class, EQUAL_IF_EVEN),
  DURATION(Duration.class, EQUAL_IF_EVEN),
  LOCAL_DATE_TIME(LocalDateTime.class, EQUAL_IF_EVEN),
  LOCAL_DATE(LocalDate.class, EQUAL),
  LOCAL_TIME(LocalTime.class, EQUAL),
  YEAR(Year.class, EQUAL),
  YEAR_MONTH(YearMonth.class, EQUAL),
  MONTH_DAY(MonthDay.class, EQUAL),
  // These prefixes are not exact, because different keys in different zones can denote the same
  // instant.
  OFFSET_DATE_TIME(OffsetDateTime.class, UNDECIDED),
  ZONED_DATE_TIME(ZonedDateTime.class, UNDECIDED),
  OFFSET_TIME(OffsetTime.class, UNDECIDED);

  /**
   * The most digits that a tree's first decimal key may have if the tree is to use prefixes.
   * Rounding a longer decimal takes more time than its prefix saves.
   */
  private static final int CHEAP_DIGITS = 18;

  private static final Map<Class<?>, KeyType> BY_CLASS = new HashMap<>();

  static {
    for (KeyType type : values()) {
      BY_CLASS.put(type.keyClass, type);
    }
  }

  final Class<?> keyClass;
  private final Tie tie;

  KeyType(Class<?> keyClass, Tie tie) {
    this.keyClass = keyClass;
    this.tie = tie;
  }

  /** Returns the abbreviation for keys like the given key, in natural order. */
  public static Abbreviation<Object> of(Object key) {
    if (key instanceof BigDecimal number && number.precision() > CHEAP_DIGITS) {
      return OTHER;
    }
    return key instanceof Enum<?> constant
        ? FunctionAbbreviation.ofEnum(constant.getDeclaringClass())
        : BY_CLASS.getOrDefault(key.getClass(), OTHER);
  }

  @Override
  public boolean covers(Object key) {
    return key.getClass() == keyClass;
  }

  @Override
  public long prefix(Object key) {
    // The most common cases are handled outside the large switch, so that this method is small
    // enough to be inlined.
    return this == LONG ? (Long) key : this == OTHER ? 0 : prefixOfAny(key);
  }

  private long prefixOfAny(Object key) {
    return switch (this) {
      case OTHER -> 0;
      case LONG, INTEGER, SHORT, BYTE -> ((Number) key).longValue();
      case DOUBLE -> ofDouble((Double) key);
      case FLOAT -> ofDouble((Float) key);
      case CHARACTER -> (Character) key;
      case BOOLEAN -> (Boolean) key ? 1 : 0;
      case STRING -> TextPrefixes.of((String) key, 0);
      case BIG_DECIMAL -> ofDecimal((BigDecimal) key);
      case BIG_INTEGER -> ofInteger((BigInteger) key);
      case UUID -> ofUuid((java.util.UUID) key);
      case INSTANT -> ofInstant((Instant) key);
      case DURATION -> ofDuration((Duration) key);
      case LOCAL_DATE_TIME -> ofDateTime((LocalDateTime) key, ZoneOffset.UTC);
      case LOCAL_DATE -> ((LocalDate) key).toEpochDay();
      case LOCAL_TIME -> ((LocalTime) key).toNanoOfDay();
      case YEAR -> ((Year) key).getValue();
      case YEAR_MONTH -> 12L * ((YearMonth) key).getYear() + ((YearMonth) key).getMonthValue();
      case MONTH_DAY -> 31L * ((MonthDay) key).getMonthValue() + ((MonthDay) key).getDayOfMonth();
      case OFFSET_DATE_TIME ->
          ofDateTime(((OffsetDateTime) key).toLocalDateTime(), ((OffsetDateTime) key).getOffset());
      case ZONED_DATE_TIME ->
          ofDateTime(((ZonedDateTime) key).toLocalDateTime(), ((ZonedDateTime) key).getOffset());
      case OFFSET_TIME -> ofTimeOfDay((OffsetTime) key);
    };
  }

  @Override
  public Tie tie() {
    return tie;
  }

  @Override
  public boolean isNarrow() {
    return switch (this) {
      case INTEGER, SHORT, BYTE, CHARACTER, BOOLEAN, YEAR, MONTH_DAY -> true;
      default -> false;
    };
  }

  @Override
  public boolean restoresKeys() {
    return this == LONG || this == INTEGER || this == DOUBLE;
  }

  /**
   * Returns the boxed number that has this prefix.
   *
   * <p>This method calls the deprecated constructors for numbers outside the box cache. The JIT can
   * remove the allocation of a new box that does not escape, but seldom does so if {@code valueOf}
   * might have returned a cached box. Java 25 does not mark these constructors for removal.
   */
  @Override
  @SuppressWarnings({"removal", "deprecation", "BoxedPrimitiveConstructor"})
  public Object restore(long prefix) {
    boolean isCached = prefix == (byte) prefix;
    if (this == LONG) {
      return isCached ? Long.valueOf(prefix) : new Long(prefix);
    } else if (this == INTEGER) {
      return isCached ? Integer.valueOf((int) prefix) : new Integer((int) prefix);
    }
    return NumberPrefixes.toDouble(prefix);
  }

  @Override
  public Abbreviation<Object> reversed() {
    return this == OTHER ? this : new ReversedAbbreviation<>(this);
  }
}
