package dev.bristlecone.shape;

import java.util.ArrayDeque;
import java.util.Iterator;
import java.util.Spliterator;
import java.util.Spliterators;
import java.util.stream.Stream;
import java.util.stream.StreamSupport;
import org.jspecify.annotations.Nullable;

/** A lazy walk that keeps its own stack or queue, so that depth costs it no recursion. */
final class Traversal<K, V extends @Nullable Object> implements Iterator<Visit<K, V>> {
  enum VisitOrder {
    PRE,
    IN,
    POST,
    LEVEL
  }

  /** A subtree to open or, once its children are on the agenda, a node to give out. */
  private record Task<K, V extends @Nullable Object>(Visit<K, V> visit, boolean opened) {}

  private final VisitOrder order;
  private final ArrayDeque<Task<K, V>> agenda = new ArrayDeque<>();

  private Traversal(TreeNode<K, V> root, VisitOrder order) {
    this.order = order;
    schedule(Visit.ofRoot(root));
  }

  static <K, V extends @Nullable Object> Stream<Visit<K, V>> of(
      @Nullable TreeNode<K, V> root, VisitOrder order) {
    if (root == null) {
      return Stream.empty();
    }
    return StreamSupport.stream(
        Spliterators.spliteratorUnknownSize(
            new Traversal<>(root, order), Spliterator.ORDERED | Spliterator.NONNULL),
        false);
  }

  @Override
  public boolean hasNext() {
    return !agenda.isEmpty();
  }

  @Override
  public Visit<K, V> next() {
    Task<K, V> task = agenda.removeFirst();
    while (!task.opened) {
      open(task.visit);
      task = agenda.removeFirst();
    }
    return task.visit;
  }

  /** What is pushed last comes out first. */
  private void open(Visit<K, V> visit) {
    Task<K, V> itself = new Task<>(visit, true);
    if (order == VisitOrder.POST) {
      agenda.push(itself);
    }
    schedule(order == VisitOrder.LEVEL ? visit.left() : visit.right());
    if (order == VisitOrder.IN) {
      agenda.push(itself);
    }
    schedule(order == VisitOrder.LEVEL ? visit.right() : visit.left());
    if (order == VisitOrder.PRE || order == VisitOrder.LEVEL) {
      agenda.push(itself);
    }
  }

  private void schedule(@Nullable Visit<K, V> subtree) {
    if (subtree == null) {
      return;
    }
    if (order == VisitOrder.LEVEL) {
      agenda.addLast(new Task<>(subtree, false));
    } else {
      agenda.push(new Task<>(subtree, false));
    }
  }
}
