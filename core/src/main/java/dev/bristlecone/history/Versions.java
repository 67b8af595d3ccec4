package dev.bristlecone.history;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A persistent stack that can also drop its bottom element. It holds the versions of a {@link
 * History}, or the steps of an {@link UndoStack}. Pushing, popping, dropping and reading one
 * element each take O(log n). An element's <em>place</em> is its distance from the top. The stack
 * is a Braun tree: the root holds the top, one subtree holds the odd places, and the other holds
 * the remaining even places.
 *
 * <p>Serializers such as Gson and Kryo store a {@link History} by its fields, and so store this
 * class and {@code Fork} by theirs. Never rename either class, or add, rename or remove a field.
 */
final class Versions<T extends @Nullable Object> {
  private record Fork<T extends @Nullable Object>(
      T top, @Nullable Fork<T> odd, @Nullable Fork<T> even) {}

  private final @Nullable Fork<T> root;
  final int size;

  Versions() {
    this(null, 0);
  }

  private Versions(@Nullable Fork<T> root, int size) {
    this.root = root;
    this.size = size;
  }

  static <T extends @Nullable Object> Versions<T> of(List<? extends T> bottomFirst) {
    List<T> versions = new ArrayList<>(bottomFirst);
    Collections.reverse(versions);
    return new Versions<>(build(versions, 0, 1), versions.size());
  }

  static <T extends @Nullable Object> Versions<T> ofTopFirst(List<? extends T> topFirst) {
    return new Versions<>(Versions.<T>build(new ArrayList<T>(topFirst), 0, 1), topFirst.size());
  }

  static void requireValidLimit(int undoSteps) {
    if (undoSteps < 0) {
      throw new IllegalArgumentException(
          "The limit on undo steps must not be negative: " + undoSteps);
    }
  }

  /** Returns the version at a distance from the top, where 0 is the top itself. */
  T get(int place) {
    Fork<T> fork = requireNonNull(root);
    for (; place > 0; place = (place - 1) / 2) {
      fork = requireNonNull(place % 2 == 1 ? fork.odd : fork.even);
    }
    return fork.top;
  }

  T top() {
    return requireNonNull(root).top;
  }

  Versions<T> push(T version) {
    return new Versions<>(pushOnto(root, version), size + 1);
  }

  Versions<T> pop() {
    return new Versions<>(withoutTop(requireNonNull(root)), size - 1);
  }

  Versions<T> keepTop(int count) {
    Fork<T> kept = root;
    for (int last = size - 1; last >= count; last--) {
      kept = withoutLast(requireNonNull(kept), last);
    }
    return count >= size ? this : new Versions<>(kept, count);
  }

  List<T> topFirst() {
    // The copies only give the list its size: spread overwrites every element.
    List<T> versions =
        new ArrayList<>(size == 0 ? List.<T>of() : Collections.<T>nCopies(size, top()));
    spread(root, versions, 0, 1);
    return versions;
  }

  List<T> bottomFirst() {
    List<T> versions = topFirst();
    Collections.reverse(versions);
    return versions;
  }

  /**
   * Copies a tree's versions to their places in the list. This is the inverse of {@link #build}.
   */
  private void spread(@Nullable Fork<T> fork, List<T> topFirst, int first, int stride) {
    if (fork != null) {
      topFirst.set(first, fork.top);
      spread(fork.odd, topFirst, first + stride, 2 * stride);
      spread(fork.even, topFirst, first + 2 * stride, 2 * stride);
    }
  }

  /** Returns the tree of the versions at {@code first}, {@code first + stride}, and so on. */
  private static <T extends @Nullable Object> @Nullable Fork<T> build(
      List<T> topFirst, int first, int stride) {
    return first >= topFirst.size()
        ? null
        : new Fork<T>(
            topFirst.get(first),
            build(topFirst, first + stride, 2 * stride),
            build(topFirst, first + 2 * stride, 2 * stride));
  }

  private Fork<T> pushOnto(@Nullable Fork<T> fork, T version) {
    return fork == null
        ? new Fork<T>(version, null, null)
        : new Fork<T>(version, pushOnto(fork.even, fork.top), fork.odd);
  }

  private @Nullable Fork<T> withoutTop(Fork<T> fork) {
    return fork.odd == null ? null : new Fork<T>(fork.odd.top, fork.even, withoutTop(fork.odd));
  }

  private @Nullable Fork<T> withoutLast(Fork<T> fork, int last) {
    if (last == 0) {
      return null;
    }
    return last % 2 == 1
        ? new Fork<T>(fork.top, withoutLast(requireNonNull(fork.odd), last / 2), fork.even)
        : new Fork<T>(fork.top, fork.odd, withoutLast(requireNonNull(fork.even), last / 2 - 1));
  }
}
