package dev.bristlecone.bench.work;

import static java.time.ZoneOffset.UTC;

import dev.bristlecone.Orders;
import dev.bristlecone.bench.contender.Contender;
import dev.bristlecone.bench.contender.Library;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.UUID;
import java.util.stream.IntStream;

/** The kinds of key. Each call makes new objects, equal to those of the last. */
public enum Keys {
  LONGS("longs"),
  INTEGERS("integers"),
  WORDS("words"),
  URLS("URLs"),
  URLS_BY_ORDERS("URLs under textAfter"),
  RECORDS("records"),
  RECORDS_BY_ORDERS("records under Orders"),
  REVERSED_LONGS("reversed longs"),
  CASE_INSENSITIVE_WORDS("case-insensitive words"),
  DOUBLES("Doubles"),
  DECIMALS("BigDecimals"),
  INSTANTS("Instants"),
  DATE_TIMES("LocalDateTimes"),
  UUIDS("UUIDs");

  /** The system property that names the word list. */
  public static final String WORD_LIST = "bristlecone.words";

  private record Order(int customer, long time) {}

  private static final Comparator<Order> BY_CUSTOMER_AND_TIME =
      Comparator.comparingInt(Order::customer).thenComparingLong(Order::time);

  private static final String URL_START = "https://example.org/item/";
  private static final Instant START = Instant.parse("2026-01-01T00:00:00Z");
  private static final long NANOS_IN_A_YEAR = Duration.ofDays(365).toNanos();

  public final String label;

  Keys(String label) {
    this.label = label;
  }

  public Comparator<Object> order() {
    return erase(
        switch (this) {
          case RECORDS, RECORDS_BY_ORDERS -> BY_CUSTOMER_AND_TIME;
          case REVERSED_LONGS -> Comparator.<Long>reverseOrder();
          case CASE_INSENSITIVE_WORDS -> String.CASE_INSENSITIVE_ORDER;
          default -> Comparator.<String>naturalOrder();
        });
  }

  /** Returns whether the library can sort these keys. SoSy-Lab's map takes no comparator. */
  public boolean suit(Library library) {
    return library != Library.SOSY_LAB || order().equals(Comparator.naturalOrder());
  }

  public Contender<Object, ?> contender(Library library) {
    return library.contender(Library.ours().contains(library) ? ourOrder() : order(), generate(0));
  }

  private Comparator<Object> ourOrder() {
    return switch (this) {
      case RECORDS_BY_ORDERS -> erase(Orders.byInt(Order::customer).thenComparingLong(Order::time));
      case URLS_BY_ORDERS -> erase(Orders.textAfter(URL_START));
      default -> order();
    };
  }

  @SuppressWarnings("unchecked")
  private static Comparator<Object> erase(Comparator<?> order) {
    return (Comparator<Object>) order;
  }

  /** Distinct keys in a fixed random order. */
  public Object[] first(int count) {
    String wordList = System.getProperty(WORD_LIST, "");
    if (this == WORDS && !wordList.isEmpty()) {
      return readWords(Path.of(wordList), count);
    }
    return generated(count);
  }

  Object[] generated(int count) {
    return IntStream.range(0, count).mapToObj(this::generate).toArray();
  }

  /**
   * Random picks from the keys. Each is a new object, so identity is no help, and lies by the last.
   */
  public static Object[] probes(Object[] keys, int from, int to) {
    // A short sequence would be learnt by the branch predictor, or would stay in the cache.
    int count = Math.max(1 << 16, Math.min(1 << 22, Integer.highestOneBit(to - from) * 2));
    return new SplittableRandom(1).ints(count, from, to).mapToObj(i -> copy(keys[i])).toArray();
  }

  static Object copy(Object key) {
    if (key instanceof String text) {
      return String.valueOf(text.toCharArray());
    } else if (key instanceof Order order) {
      return new Order(order.customer, order.time);
    } else if (key instanceof Integer number) {
      return number.intValue();
    } else if (key instanceof Double number) {
      return number.doubleValue();
    } else if (key instanceof BigDecimal number) {
      return BigDecimal.valueOf(number.unscaledValue().longValueExact(), number.scale());
    } else if (key instanceof Instant time) {
      return Instant.ofEpochSecond(time.getEpochSecond(), time.getNano());
    } else if (key instanceof LocalDateTime time) {
      return LocalDateTime.ofInstant(time.toInstant(UTC), UTC);
    } else if (key instanceof UUID id) {
      return new UUID(id.getMostSignificantBits(), id.getLeastSignificantBits());
    }
    return ((Long) key).longValue();
  }

  private Object generate(int index) {
    // The generator's first output is a one-to-one function of its seed.
    long bits = new SplittableRandom(index).nextLong();
    return switch (this) {
      case LONGS, REVERSED_LONGS -> bits;
      case INTEGERS -> index * 0x9E3779B1;
      case WORDS, CASE_INSENSITIVE_WORDS ->
          Long.toUnsignedString(bits, 36).substring(1, 2 + (index & 7))
              + "'"
              + Integer.toString(index, 36);
      case URLS, URLS_BY_ORDERS -> URL_START + Long.toHexString(bits);
      case RECORDS, RECORDS_BY_ORDERS -> new Order(Math.floorMod(bits, 1000), bits);
      case DOUBLES -> bits / 1e15;
      case DECIMALS -> BigDecimal.valueOf((bits >>> 44 << 20) + index, 4);
      case INSTANTS -> START.plusNanos(Math.floorMod(bits, NANOS_IN_A_YEAR));
      case DATE_TIMES -> LocalDateTime.ofInstant((Instant) INSTANTS.generate(index), UTC);
      case UUIDS -> new UUID(bits, new SplittableRandom(bits).nextLong());
    };
  }

  private static Object[] readWords(Path file, int count) {
    try {
      List<String> words = new ArrayList<>(new LinkedHashSet<>(Files.readAllLines(file)));
      if (words.size() < count) {
        throw new IllegalArgumentException(
            file + " has " + words.size() + " distinct words; " + count + " are needed");
      }
      Collections.shuffle(words, new Random(1));
      return words.stream().limit(count).map(Keys::copy).toArray();
    } catch (IOException e) {
      throw new UncheckedIOException("Cannot read the word list " + file, e);
    }
  }
}
