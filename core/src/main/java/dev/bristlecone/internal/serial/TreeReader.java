package dev.bristlecone.internal.serial;

import static java.util.Objects.requireNonNull;

import dev.bristlecone.internal.balanced.Appender;
import dev.bristlecone.internal.balanced.Joiner;
import dev.bristlecone.internal.balanced.Slices;
import dev.bristlecone.internal.node.Block;
import dev.bristlecone.internal.node.Branch;
import dev.bristlecone.internal.node.Node;
import dev.bristlecone.internal.order.KeyOrder;
import dev.bristlecone.internal.scan.IndexRange;
import dev.bristlecone.internal.serial.Overlap.Run;
import dev.bristlecone.internal.serial.RestoredTrees.Restored;
import dev.bristlecone.internal.tree.Tree;
import java.io.IOException;
import java.io.InvalidObjectException;
import java.io.ObjectInputStream;
import java.io.ObjectInputValidation;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Reads one tree from a stream. The tree may be stored as changes to its base, an earlier tree in
 * the same stream, and then shares nodes with that base.
 */
final class TreeReader<V extends @Nullable Object> {
  /** Reads the value that follows each key in the stream. */
  interface ValueSource<V extends @Nullable Object> {
    V read() throws IOException, ClassNotFoundException;

    /**
     * Returns a description of what is wrong with these consecutive entries, or null if they are
     * valid. Called only after the entries are fully deserialized.
     */
    default @Nullable String flawIn(IndexRange<Object, V> entries, KeyOrder<Object> order) {
      return null;
    }
  }

  private final ObjectInputStream in;
  private final SerialFamily family;
  private final ValueSource<V> values;

  /** The checks that must wait until the keys are fully deserialized. */
  private final List<ObjectInputValidation> checks;

  /** Whether the format version numbers its trees, and stores their entries in runs. */
  private final boolean hasBases;

  /** The trees already read from this stream. */
  private final RestoredTrees earlier;

  private final int size;
  private final int number;
  private final StoredOrder keys;

  /** The root of the base, or an empty node if this tree has no base. */
  private final Node<Object, V> base;

  /**
   * The index in the base at which the last run ended. The next run must not start before this
   * index, so a corrupt stream cannot build a huge tree by repeating entries of the base.
   */
  private int baseUsed;

  private int count;

  TreeReader(
      ObjectInputStream in,
      int version,
      RestoredTrees earlier,
      SerialFamily family,
      KeyOrder<Object> order,
      ValueSource<V> values,
      List<ObjectInputValidation> checks)
      throws IOException {
    this.in = in;
    this.checks = checks;
    this.earlier = earlier;
    this.family = family;
    this.values = values;
    hasBases = version >= FormatCodes.FIRST_VERSION_WITH_BASES;
    size = readCount(in);
    number = hasBases ? in.readInt() : 0;
    int baseNumber = hasBases ? in.readInt() : FormatCodes.NO_BASE;
    Restored<V> found =
        baseNumber == FormatCodes.NO_BASE ? null : earlier.<V>get(baseNumber, family);
    keys = found == null ? new StoredOrder(order) : found.keys().copy();
    base = found == null ? Block.<Object, V>empty() : found.root();
  }

  static int readCount(ObjectInputStream in) throws IOException {
    int count = in.readInt();
    if (count < 0) {
      throw new InvalidObjectException("The stored size is negative: " + count);
    }
    return count;
  }

  static InvalidObjectException overlong() {
    return new InvalidObjectException("The stream holds more than its stored size says");
  }

  Tree<Object, V> readBalanced(Joiner joiner) throws IOException, ClassNotFoundException {
    // The first key determines how blocks store keys, so without a base the appender waits for it.
    Appender<Object, V> entries = base.isEmpty() ? null : new Appender<>(joiner, keys.soFar());
    List<Run> runs = new ArrayList<>();
    while (count < size) {
      for (int left = claim(hasBases ? readCount(in) : size); left > 0; left--) {
        Object key = readKey();
        long prefix = keys.prefix(key);
        if (entries == null) {
          entries = new Appender<>(joiner, keys.soFar());
        }
        entries.add(key, prefix, values.read());
      }
      if (count < size) {
        Run run = readRun();
        runs.add(run);
        Node<Object, V> head = Slices.take(joiner, base, run.from() + run.count());
        requireNonNull(entries).addAll(Slices.drop(joiner, head, run.from()));
      }
    }
    return finish(entries == null ? Block.<Object, V>empty() : entries.build(), tree -> runs);
  }

  /**
   * Reads an unbalanced tree with its original shape. Nodes are stored in post-order, so each
   * node's children are on top of the stack when the node is read.
   */
  Tree<Object, V> readShaped() throws IOException, ClassNotFoundException {
    ArrayDeque<Node<Object, V>> subtrees = new ArrayDeque<>();
    List<Node<Object, V>> shared = new ArrayList<>();
    while (count < size) {
      int children = in.readUnsignedByte();
      if (children == FormatCodes.SUBTREE_OF_BASE && !base.isEmpty()) {
        subtrees.push(readSubtree());
        shared.add(subtrees.element());
      } else {
        subtrees.push(readNode(children, subtrees));
      }
    }
    if (subtrees.size() > 1) {
      throw new InvalidObjectException("The nodes do not form one tree");
    }
    return finish(
        popIf(!subtrees.isEmpty(), subtrees),
        tree -> {
          List<Run> runs = new ArrayList<>();
          shared.forEach(subtree -> runs.add(new Run(tree.offsetOf(subtree), 0, subtree.size())));
          // If a search misses a shared subtree, the keys are out of order. Returning no runs makes
          // the check visit every key and report the error.
          return runs.stream().allMatch(run -> run.at() >= 0) ? runs : List.of();
        });
  }

  private Node<Object, V> readNode(int children, ArrayDeque<Node<Object, V>> subtrees)
      throws IOException, ClassNotFoundException {
    if (children > (FormatCodes.HAS_LEFT | FormatCodes.HAS_RIGHT)
        || Integer.bitCount(children) > subtrees.size()) {
      throw new InvalidObjectException("A node claims children that the stream does not hold");
    }
    count++;
    Node<Object, V> higher = popIf((children & FormatCodes.HAS_RIGHT) != 0, subtrees);
    Node<Object, V> lower = popIf((children & FormatCodes.HAS_LEFT) != 0, subtrees);
    Object key = readKey();
    return Branch.of(
        lower, Branch.<Object, V>ofEntry(key, keys.prefix(key), values.read()), higher);
  }

  private Node<Object, V> readSubtree() throws IOException {
    Run run = readRun();
    Node<Object, V> subtree = base.subtreeAt(run.from(), run.count());
    if (subtree == null) {
      throw new InvalidObjectException("The stored nodes are no subtree of the earlier version");
    }
    return subtree;
  }

  private Run readRun() throws IOException {
    int from = readCount(in);
    int length = readCount(in);
    if (from < baseUsed || length == 0 || length > base.size() - from) {
      throw new InvalidObjectException("The stored changes do not fit the earlier version");
    }
    baseUsed = from + length;
    return new Run(count, from, claim(length));
  }

  /** Counts entries toward the stored size and returns their number, or throws if too many. */
  private int claim(int entries) throws InvalidObjectException {
    if (entries > size - count) {
      throw overlong();
    }
    count += entries;
    return entries;
  }

  private Object readKey() throws IOException, ClassNotFoundException {
    Object key = in.readObject();
    if (key == null) {
      throw new InvalidObjectException("A stored key is null");
    }
    return key;
  }

  private Node<Object, V> popIf(boolean present, ArrayDeque<Node<Object, V>> subtrees) {
    return present ? subtrees.pop() : Block.<Object, V>empty();
  }

  private Tree<Object, V> finish(Node<Object, V> root, Function<Tree<Object, V>, List<Run>> runs) {
    if (hasBases) {
      earlier.add(number, new Restored<>(family, keys, root));
    }
    Tree<Object, V> tree = new Tree<>(root, keys.soFar());
    checks.add(() -> keys.check(tree, runs, values));
    return tree;
  }
}
