package dev.bristlecone.internal.json;

import dev.bristlecone.Cell;
import dev.bristlecone.OrderedMap;
import dev.bristlecone.Partition;
import dev.bristlecone.Split;
import dev.bristlecone.history.UndoStack.Step;
import java.util.Map.Entry;
import org.jspecify.annotations.Nullable;

/**
 * The objects that Jackson reads in place of the public records, where it cannot find a record's
 * components: see {@link FromJson#isFallback}.
 */
public final class ParsedRecords {
  private ParsedRecords() {}

  /** The fields of a {@link Cell}. */
  public static final class ParsedCell<X, Y, V extends @Nullable Object> extends ParsedFields {
    @ReadEvenIfNull
    void x(X x) {
      parts.put("x", x);
    }

    @ReadEvenIfNull
    void y(Y y) {
      parts.put("y", y);
    }

    @ReadEvenIfNull
    void value(V value) {
      parts.put("value", value);
    }

    @Override
    void requireComponents() {
      require("x", "y", "value");
    }

    public Cell<X, Y, V> toCell() {
      return new Cell<X, Y, V>(this.<X>part("x"), this.<Y>part("y"), this.<V>part("value"));
    }
  }

  /** The fields of a {@link Split}. */
  public static final class ParsedSplit<K, V extends @Nullable Object> extends ParsedFields {
    @ReadEvenIfNull
    void lower(OrderedMap<K, V> lower) {
      parts.put("lower", lower);
    }

    @ReadEvenIfNull
    void entry(@Nullable Entry<K, V> entry) {
      parts.put("entry", entry);
    }

    @ReadEvenIfNull
    void higher(OrderedMap<K, V> higher) {
      parts.put("higher", higher);
    }

    @Override
    void requireComponents() {
      require("lower", "entry", "higher");
    }

    public Split<K, V> toSplit() {
      return new Split<K, V>(
          this.<OrderedMap<K, V>>part("lower"),
          this.<@Nullable Entry<K, V>>part("entry"),
          this.<OrderedMap<K, V>>part("higher"));
    }
  }

  /** The fields of a {@link Partition}. */
  public static final class ParsedPartition<K, V extends @Nullable Object> extends ParsedFields {
    @ReadEvenIfNull
    void matching(OrderedMap<K, V> matching) {
      parts.put("matching", matching);
    }

    @ReadEvenIfNull
    void rest(OrderedMap<K, V> rest) {
      parts.put("rest", rest);
    }

    @Override
    void requireComponents() {
      require("matching", "rest");
    }

    public Partition<K, V> toPartition() {
      return new Partition<K, V>(
          this.<OrderedMap<K, V>>part("matching"), this.<OrderedMap<K, V>>part("rest"));
    }
  }

  /** The fields of a {@link Step}. */
  public static final class ParsedStep<T extends @Nullable Object> extends ParsedFields {
    @ReadEvenIfNull
    void label(String label) {
      parts.put("label", label);
    }

    @ReadEvenIfNull
    void before(T before) {
      parts.put("before", before);
    }

    @ReadEvenIfNull
    void after(T after) {
      parts.put("after", after);
    }

    @Override
    void requireComponents() {
      require("label", "before", "after");
    }

    public Step<T> toStep() {
      return new Step<T>(this.<String>part("label"), this.<T>part("before"), this.<T>part("after"));
    }
  }
}
