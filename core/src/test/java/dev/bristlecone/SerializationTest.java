package dev.bristlecone;

import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.function.ToIntFunction;
import java.util.function.ToLongFunction;

/**
 * The functions inside the stored samples. The samples contain these class names, so this class
 * cannot be moved or renamed. The tests that read the samples are in the {@code storage} package.
 */
public final class SerializationTest {
  private SerializationTest() {}

  public enum KeyLength implements BiFunction<Object, String, Integer> {
    PROC;

    @Override
    public Integer apply(Object map, String key) {
      return key.length();
    }
  }

  public enum Size
      implements
          ToIntFunction<String>, ToLongFunction<String>, ToDoubleFunction<String>,
          Function<String, Integer> {
    OF_TEXT;

    @Override
    public int applyAsInt(String text) {
      return text.length();
    }

    @Override
    public long applyAsLong(String text) {
      return text.length();
    }

    @Override
    public double applyAsDouble(String text) {
      return text.length();
    }

    @Override
    public Integer apply(String text) {
      return text.length();
    }
  }
}
