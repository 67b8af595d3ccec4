package dev.bristlecone.internal.balanced;

import dev.bristlecone.internal.diff.Delta;
import dev.bristlecone.internal.tree.Tree;
import java.util.function.ToIntFunction;
import org.jspecify.annotations.Nullable;

/**
 * The rule for replaying a multimap or a grid. Each is a map of non-empty collections, called
 * <em>groups</em> here, in which an absent key stands for an empty group. An instance serves one
 * replay, and counts the elements that the replay adds.
 *
 * @param <G> the type of a group
 */
public final class GroupReplay<K, G> implements Replay.ValueRule<K> {
  /** The {@code replay} method of a group. */
  @FunctionalInterface
  public interface Inside<G> {
    G replay(G current, G from, G to);
  }

  private final G empty;
  private final ToIntFunction<G> size;
  private final Inside<G> inside;
  private int growth;

  public GroupReplay(G empty, ToIntFunction<G> size, Inside<G> inside) {
    this.empty = empty;
    this.size = size;
    this.inside = inside;
  }

  @Override
  public Object decide(Delta<K> change, @Nullable Object found) {
    G current = orEmpty(found);
    G replayed = inside.replay(current, orEmpty(change.before()), orEmpty(change.after()));
    int newSize = size.applyAsInt(replayed);
    growth = Math.addExact(growth, newSize - size.applyAsInt(current));
    return newSize == 0 ? Tree.ABSENT : replayed;
  }

  /** Returns the number of elements that the replay has added, less the number removed. */
  public int growth() {
    return growth;
  }

  private G orEmpty(@Nullable Object found) {
    return Tree.isPresent(found) ? Tree.<G>asValue(found) : empty;
  }
}
