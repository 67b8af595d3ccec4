package dev.bristlecone.internal.concurrent;

import static dev.bristlecone.internal.Identity.isSame;

import com.google.errorprone.annotations.CanIgnoreReturnValue;
import dev.bristlecone.OrderedMap;
import dev.bristlecone.internal.concurrent.Atom.Swap;
import dev.bristlecone.internal.concurrent.OwnWrites.Write;
import dev.bristlecone.internal.diff.Diff;
import dev.bristlecone.internal.scan.Cursor;
import dev.bristlecone.internal.tree.Tree;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * One call of {@code removeIf}, {@code removeAll}, {@code retainAll} or {@code replaceAll} on a
 * shared map. It calls the user's code in one pass over the entries, without the writers' lock, and
 * collects the edits that the code asks for. It then commits them as one version.
 *
 * <p>An edit is <em>outdated</em> if its entry's value has been replaced since the visit. Those
 * entries are visited again, and the commit is tried again. The last attempt leaves the outdated
 * edits out, and redoes them one at a time, as {@code ConcurrentSkipListMap} does.
 */
public final class BulkEdit<K, V> {
  /** Whether the rule removes entries based on their keys or their values, or replaces values. */
  public enum EditKind {
    REMOVE_BY_KEY,
    REMOVE_BY_VALUE,
    REPLACE
  }

  /** Wraps the user's predicate, collection or function. */
  public interface Rule<K, V> {
    /**
     * Returns the new value, the same value to leave the entry alone, or null to remove it.
     *
     * @param version the version from which the entry was read
     */
    @Nullable V apply(Tree<K, V> version, K key, V value);
  }

  private static final int ATTEMPTS = 4;

  private final Window<K, V> window;
  private final EditKind kind;
  private final Rule<K, V> rule;
  private final OwnWrites<K, V>.Log ownWrites;

  /** The entries to remove, or the new values to store. */
  private final OrderedMap.Builder<K, V> edits;

  /** A recent version, changed where necessary to hold the value on which each edit is based. */
  private OrderedMap<K, V> seen;

  /** The keys of the edits whose entries had been replaced or removed at the latest attempt. */
  private final List<K> outdated = new ArrayList<>();

  private boolean isCommitted;

  /** The number of keys that the rule itself has added ahead of the pass. */
  private long addedAhead;

  private BulkEdit(Window<K, V> window, EditKind kind, Rule<K, V> rule, OwnWrites<K, V>.Log log) {
    this.window = window;
    this.kind = kind;
    this.rule = rule;
    ownWrites = log;
    seen = window.atom.get();
    edits = seen.clear().toBuilder();
  }

  /** Applies the rule to every entry in the window, and returns whether the map changed. */
  @CanIgnoreReturnValue
  public static <K, V> boolean apply(Window<K, V> window, EditKind kind, Rule<K, V> rule) {
    return run(window, kind, rule, BulkEdit::visitAll);
  }

  /** Applies the rule to the entries that have these keys, and returns whether the map changed. */
  static <K, V> boolean applyTo(
      Iterable<K> keys, Window<K, V> window, EditKind kind, Rule<K, V> rule) {
    return run(window, kind, rule, edit -> keys.forEach(edit::visitLatest));
  }

  private static <K, V> boolean run(
      Window<K, V> window, EditKind kind, Rule<K, V> rule, Consumer<BulkEdit<K, V>> pass) {
    BulkEdit<K, V> edit;
    Swap<OrderedMap<K, V>> swap;
    try (OwnWrites<K, V>.Log log = window.ownWrites.open()) {
      edit = new BulkEdit<>(window, kind, rule, log);
      pass.accept(edit);
      swap = edit.commit();
    }
    // This call may itself be inside a callback.
    window.reportChanges(swap, true);
    boolean removedSingly = edit.redoSingly();
    return swap.isChange() || removedSingly;
  }

  /** Visits the entries in key order, and moves to the latest version whenever there is one. */
  private void visitAll() {
    OrderedMap<K, V> first = seen;
    OrderedMap<K, V> version = first;
    long visitsLeft = (long) ATTEMPTS * window.over(first).indexes().size();
    // For these calls the skip list uses an iterator, which finds the next key before the visit.
    // Programs rely on that when they put "a.bak" while they visit "a".
    boolean looksAhead = kind == EditKind.REMOVE_BY_KEY || !window.isEntireMap();
    Cursor<K, V> at = window.over(first).cursor();
    while (at.advance()) {
      K key = at.key();
      visit(version, key, at.value(), 1);
      OrderedMap<K, V> latest = window.atom.get();
      if (--visitsLeft + addedAhead <= 0) {
        // Other threads are adding keys faster than we visit them, so the pass might never end.
        window.over(first).startingAt(key, false).keyIterator().forEachRemaining(this::visitLatest);
        return;
      } else if (!isSame(latest, version)) {
        if (looksAhead && !at.advance()) {
          return;
        }
        version = latest;
        at = window.over(latest).startingAt(at.key(), looksAhead).cursor();
      }
    }
  }

  private void visitLatest(K key) {
    visitLatest(key, 1);
  }

  private void visitLatest(K key, int attempt) {
    OrderedMap<K, V> latest = window.atom.get();
    V value = Tree.<V>orNull(window.over(latest).find(key));
    if (value != null) {
      visit(latest, key, value, attempt);
    }
  }

  private void visit(OrderedMap<K, V> version, K key, V value, int attempt) {
    V result = rule.apply(window.treeOf(version), key, value);
    boolean isRewritten = !ownWrites.isEmpty() && acceptOwnWrites(key);
    if (isRewritten && kind == EditKind.REPLACE) {
      if (attempt == ATTEMPTS) {
        throw Atom.outdatedByItself();
      }
      visitLatest(key, attempt + 1);
    } else if (!isSame(result, value) && (!isRewritten || kind == EditKind.REMOVE_BY_KEY)) {
      edits.put(key, result == null ? value : result);
      if (kind != EditKind.REMOVE_BY_KEY && !isSame(version, seen)) {
        seen = seen.put(key, value);
      }
    }
  }

  /**
   * Takes account of the writes that the rule has just made to the map, and returns whether it
   * changed the key that it was called for.
   *
   * <p>The skip list would already have made the removals that are still pending here. A {@code
   * put} would add such a key again, so it cancels the removal. A {@code replace} would do nothing,
   * so the removal stands.
   */
  private boolean acceptOwnWrites(K current) {
    boolean isRewritten = false;
    for (Write<K, V> write : ownWrites.drain()) {
      int side = window.compare(write.key(), current);
      isRewritten |= side == 0 && write.isChange();
      if (side > 0 && write.before() == null && window.includes(write.key())) {
        addedAhead++;
      }
      if (kind != EditKind.REPLACE && edits.contains(write.key())) {
        if (write.needsEntry() && write.after() != null) {
          seen = seen.put(write.key(), write.after());
        } else {
          edits.remove(write.key());
        }
      }
    }
    return isRewritten;
  }

  private Swap<OrderedMap<K, V>> commit() {
    for (int attempt = 1; ; attempt++) {
      boolean isLast = attempt == ATTEMPTS;
      OrderedMap<K, V> planned = edits.build();
      // A retry is costly, so once other threads are known to be writing, take the lock at once.
      Swap<OrderedMap<K, V>> swap =
          window.atom.update(latest -> applied(planned, latest, isLast), attempt == 1 ? 1 : 0);
      if (isCommitted) {
        return swap;
      }
      seen = swap.before();
      outdated.forEach(edits::remove);
      outdated.forEach(this::visitLatest);
    }
  }

  /**
   * Returns the latest version with the valid edits made, or null if the outdated edits are to be
   * redone first. Calls no user code, because it may run under the writers' lock.
   */
  private @Nullable OrderedMap<K, V> applied(
      OrderedMap<K, V> planned, OrderedMap<K, V> latest, boolean isLast) {
    outdated.clear();
    if (kind != EditKind.REMOVE_BY_KEY) {
      Diff.reportValuesByIdentity(
          window.treeOf(seen), window.treeOf(latest), change -> outdated.add(change.key()));
      outdated.removeIf(key -> !planned.contains(key));
    }
    isCommitted = isLast || outdated.stream().noneMatch(latest::contains);
    if (!isCommitted) {
      return null;
    }
    OrderedMap<K, V> valid = planned.edit(rest -> outdated.forEach(rest::remove));
    outdated.removeIf(key -> !latest.contains(key));
    return kind == EditKind.REPLACE ? latest.merge(valid) : latest.subtract(valid);
  }

  /** Redoes the edits that the commit left out, and returns whether that removed an entry. */
  private boolean redoSingly() {
    boolean removed = false;
    for (K key : outdated) {
      KeyEdit<K, V> edit = KeyEdit.ofEntry(window, key);
      if (kind == EditKind.REPLACE) {
        edit.compute(value -> value == null ? null : rule.apply(window.now().tree, key, value));
      } else {
        Tree<K, V> tree = window.now().tree;
        V value = tree.valueOrNull(key);
        removed |=
            value != null
                && rule.apply(tree, key, value) == null
                && edit.replaceIfEqual(value, null);
      }
    }
    return removed;
  }
}
