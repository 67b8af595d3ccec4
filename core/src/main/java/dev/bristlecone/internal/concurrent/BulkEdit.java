package dev.bristlecone.internal.concurrent;

import static dev.bristlecone.internal.Identity.isSame;

import com.google.errorprone.annotations.CanIgnoreReturnValue;
import dev.bristlecone.OrderedMap;
import dev.bristlecone.internal.concurrent.Atom.Watch;
import dev.bristlecone.internal.diff.Delta;
import dev.bristlecone.internal.diff.Diff;
import dev.bristlecone.internal.scan.Cursor;
import dev.bristlecone.internal.tree.Tree;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * One call of {@code removeIf}, {@code removeAll}, {@code retainAll} or {@code replaceAll} on a
 * shared map. It works in rounds, each of which has two steps:
 *
 * <ol>
 *   <li>Without the writers' lock, call the user's code and collect the edits that it asks for. The
 *       first round visits every entry, and a later round only those that were added or changed.
 *   <li>Without calling user code, commit all the edits as one version, unless an entry has been
 *       added or changed since the first step.
 * </ol>
 *
 * <p>The last round commits in any case. It leaves out the edits whose entries have changed, and
 * then handles those entries one at a time, as {@code ConcurrentSkipListMap} does.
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

  private static final int ROUNDS = 4;

  private final Window<K, V> window;
  private final UnaryOperator<OrderedMap<K, V>> scope;
  private final EditKind kind;
  private final Rule<K, V> rule;

  /** The entries to remove, or the new values to store. */
  private final OrderedMap.Builder<K, V> edits;

  /** The writes that the rule's latest call has made to the map. */
  private final List<Delta<K>> ownWrites = new ArrayList<>();

  /** The version that the current round started from. */
  private OrderedMap<K, V> version;

  /** The entries in scope, each with the value that the edits take into account. */
  private OrderedMap<K, V> seen;

  /** How the entries in scope had changed when the latest commit was attempted. */
  private List<Delta<K>> changes = List.of();

  private int round = 1;

  /**
   * @param scope selects the entries to visit from a version. They must all be in the window.
   */
  BulkEdit(
      Window<K, V> window, UnaryOperator<OrderedMap<K, V>> scope, EditKind kind, Rule<K, V> rule) {
    this.window = window;
    this.scope = scope;
    this.kind = kind;
    this.rule = rule;
    version = window.atom.get();
    seen = scope.apply(version);
    edits = version.clear().toBuilder();
  }

  /** Applies the rule to every entry in the window, and returns whether the map changed. */
  @CanIgnoreReturnValue
  public static <K, V> boolean apply(Window<K, V> window, EditKind kind, Rule<K, V> rule) {
    return new BulkEdit<>(window, window::inside, kind, rule).run();
  }

  /** Returns whether the map changed. */
  boolean run() {
    watchingOwnWrites(this::visitAll);
    while (true) {
      OrderedMap<K, V> planned = edits.build();
      Atom.Swap<OrderedMap<K, V>> swap =
          window.atom.updateInBulk(latest -> commit(planned, latest));
      if (!needsAnotherRound()) {
        boolean changedSingly = finishSingly(planned);
        return swap.isChange() || changedSingly;
      }
      round++;
      version = swap.before();
      seen = scope.apply(version);
      watchingOwnWrites(this::visitChanged);
    }
  }

  private void visitAll() {
    for (Cursor<K, V> at = window.over(seen).cursor(); at.advance(); ) {
      visit(at.key(), null, at.value());
    }
  }

  private void visitChanged() {
    for (Delta<K> change : changes) {
      visit(change.key(), Tree.<V>orNull(change.before()), Tree.<V>orNull(change.after()));
    }
  }

  /**
   * Calls the rule with the key's latest value, unless an earlier call already covers that value.
   *
   * @param earlier the value that earlier rounds took into account, or null if there was none
   * @param listed the value when this round started, or null if there was none
   */
  private void visit(K key, @Nullable V earlier, @Nullable V listed) {
    OrderedMap<K, V> latest = window.atom.get();
    Tree<K, V> tree = window.treeOf(latest);
    V value = isSame(latest, version) ? listed : tree.valueOrNull(key);
    if (!isSame(value, listed)) {
      markSeen(key, value);
    }
    if (!matters(earlier, value)) {
      return;
    } else if (earlier != null) {
      edits.remove(key);
    }
    if (value != null) {
      V result = rule.apply(tree, key, value);
      if (!isSame(result, value)) {
        edits.put(key, result == null ? value : result);
      }
      if (!ownWrites.isEmpty()) {
        acceptOwnWrites(key);
      }
    }
  }

  /**
   * Handles the writes that the rule itself made to the map while visiting {@code current}.
   *
   * <p>{@code ConcurrentSkipListMap} never returns to a key that it has passed. So if the rule
   * writes to such a key, for example to keep a count in another entry, the write is kept and the
   * rule is not called for that key again. A key with a planned replacement is the exception: the
   * replacement is computed again, so that it is not lost.
   */
  private void acceptOwnWrites(K current) {
    for (Delta<K> write : ownWrites) {
      K key = write.key();
      int side = window.compare(key, current);
      if (side > 0 || !window.includes(key)) {
        continue;
      }
      V value = Tree.<V>orNull(write.after());
      if (kind != EditKind.REPLACE || !edits.contains(key)) {
        markSeen(key, value);
        if (side < 0 || matters(Tree.<V>orNull(write.before()), value)) {
          edits.remove(key);
        }
      } else if (side == 0 && value != null && round == ROUNDS) {
        throw Atom.outdatedByItself();
      }
    }
    ownWrites.clear();
  }

  /** Returns the next version, or null to ask for another round. May run under the lock. */
  private @Nullable OrderedMap<K, V> commit(OrderedMap<K, V> planned, OrderedMap<K, V> latest) {
    changes = changesBetween(seen, scope.apply(latest));
    changes.removeIf(
        change -> !matters(Tree.<V>orNull(change.before()), Tree.<V>orNull(change.after())));
    if (needsAnotherRound()) {
      return null;
    }
    OrderedMap<K, V> valid = planned.edit(rest -> changes.forEach(each -> rest.remove(each.key())));
    return kind == EditKind.REPLACE ? latest.merge(valid) : latest.subtract(valid);
  }

  private boolean needsAnotherRound() {
    return round < ROUNDS && changes.stream().anyMatch(change -> Tree.isPresent(change.after()));
  }

  /** Redoes the edits that the commit left out, and returns whether that removed an entry. */
  private boolean finishSingly(OrderedMap<K, V> planned) {
    boolean removed = false;
    for (Delta<K> change : changes) {
      K key = change.key();
      if (!Tree.isPresent(change.after()) || !planned.contains(key)) {
        continue;
      }
      KeyEdit<K, V> edit = new KeyEdit<>(window, key);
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

  /** Returns whether the rule can tell the two states of a key apart. Null means absent. */
  private boolean matters(@Nullable V before, @Nullable V after) {
    return kind == EditKind.REMOVE_BY_KEY
        ? (before == null) != (after == null)
        : !isSame(before, after);
  }

  private void markSeen(K key, @Nullable V value) {
    seen = value == null ? seen.remove(key) : seen.put(key, value);
  }

  @SuppressWarnings("try") // The watch only needs to be open during the visits.
  private void watchingOwnWrites(Runnable visits) {
    try (Watch watch =
        window.atom.watchOwnWrites(
            swap -> ownWrites.addAll(changesBetween(swap.before(), swap.after())))) {
      visits.run();
    }
  }

  /** Returns the changes in the window's direction. */
  private List<Delta<K>> changesBetween(OrderedMap<K, V> older, OrderedMap<K, V> newer) {
    List<Delta<K>> found = new ArrayList<>();
    Diff.reportValuesByIdentity(window.treeOf(older), window.treeOf(newer), found::add);
    if (window.isDescending()) {
      Collections.reverse(found);
    }
    return found;
  }
}
