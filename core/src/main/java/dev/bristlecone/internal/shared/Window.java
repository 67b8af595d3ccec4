package dev.bristlecone.internal.shared;

import static dev.bristlecone.internal.node.Identity.isSame;

import dev.bristlecone.internal.read.Range;
import dev.bristlecone.internal.read.Range.Bound;
import dev.bristlecone.internal.read.Tree;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** A range of keys and a direction, over whichever version a shared map has at the time. */
public final class Window<K, V> {
  private final Supplier<Tree<K, V>> versions;

  /** Over an empty tree, so as to keep no version alive. */
  private final Range<K, V> bounds;

  private Window(Supplier<Tree<K, V>> versions, Range<K, V> range) {
    this.versions = versions;
    this.bounds = range.over(Tree.<K, V>empty(range.tree.order));
  }

  public static <K, V> Window<K, V> whole(Supplier<Tree<K, V>> versions) {
    return new Window<>(versions, Range.all(versions.get(), false));
  }

  public Window<K, V> reversed() {
    return new Window<>(versions, bounds.reversed());
  }

  /** Null leaves an end as it is. */
  public Window<K, V> narrow(@Nullable Bound<K> start, @Nullable Bound<K> end) {
    return new Window<>(versions, now().narrowAsSkipList(start, end));
  }

  public Range<K, V> now() {
    return over(versions.get());
  }

  public Range<K, V> over(Tree<K, V> version) {
    return bounds.over(version);
  }

  /** As {@link #now}, but if {@code other} looks at this map too, in the version that it saw. */
  @SuppressWarnings("unchecked") // One map has one type.
  public Range<K, V> nowBeside(Window<?, ?> other, Range<?, ?> seen) {
    return isSame(versions, other.versions) ? over((Tree<K, V>) seen.tree) : now();
  }

  public boolean isWhole() {
    return bounds.isWhole();
  }

  public boolean includes(K key) {
    return bounds.includes(key);
  }

  /** Checks a key that is to be stored. */
  public void requireWithin(K key) {
    if (!includes(key)) {
      throw new IllegalArgumentException("The key " + key + " is outside this view");
    }
  }
}
