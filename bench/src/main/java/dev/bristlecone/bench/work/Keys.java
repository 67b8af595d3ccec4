package dev.bristlecone.bench.work;

import dev.bristlecone.bench.contender.Contender;
import dev.bristlecone.bench.contender.Library;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.stream.IntStream;

/** The kinds of key. Each call makes new objects, equal to those of the last. */
public enum Keys {
  LONGS,
  INTEGERS,
  WORDS,
  URLS,
  RECORDS;

  /** The system property that names the word list. */
  public static final String WORD_LIST = "bristlecone.words";

  private record Order(int customer, long time) {}

  private static final Comparator<Order> BY_CUSTOMER_AND_TIME =
      Comparator.comparingInt(Order::customer).thenComparingLong(Order::time);

  @SuppressWarnings("unchecked")
  public Comparator<Object> order() {
    Comparator<?> order =
        this == RECORDS ? BY_CUSTOMER_AND_TIME : Comparator.<String>naturalOrder();
    return (Comparator<Object>) order;
  }

  public Contender<Object, ?> contender(Library library) {
    return library.contender(order(), generate(0));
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
    }
    return ((Long) key).longValue();
  }

  private Object generate(int index) {
    // The generator's first output is a one-to-one function of its seed.
    long bits = new SplittableRandom(index).nextLong();
    return switch (this) {
      case LONGS -> bits;
      case INTEGERS -> index * 0x9E3779B1;
      case WORDS ->
          Long.toUnsignedString(bits, 36).substring(1, 2 + (index & 7))
              + "'"
              + Integer.toString(index, 36);
      case URLS -> "https://www.example.org/catalogue/items/" + Long.toUnsignedString(bits, 36);
      case RECORDS -> new Order(Math.floorMod(bits, 1000), bits);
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
