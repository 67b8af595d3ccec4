package dev.bristlecone.internal.shared;

import static dev.bristlecone.internal.node.Identity.isSame;

import dev.bristlecone.internal.read.Decisions;
import dev.bristlecone.internal.read.Tree;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * One of the {@link Decisions}, which is made again only if its own key has changed. So writes to
 * other keys, even by the user's function itself, do not have that function run twice.
 */
public final class Verdict<V> implements UnaryOperator<@Nullable Object> {
  private final UnaryOperator<@Nullable Object> decision;

  /** Null until the first decision, since no value is. */
  private @Nullable Object found;

  private @Nullable Object outcome;

  public Verdict(UnaryOperator<@Nullable Object> decision) {
    this.decision = decision;
  }

  @Override
  public @Nullable Object apply(@Nullable Object current) {
    if (!isSame(current, found)) {
      outcome = decision.apply(current);
      found = current;
    }
    return outcome;
  }

  /** The key's value before the last decision, or null. */
  public @Nullable V before() {
    return Tree.<V>orNull(found);
  }

  /** The key's value after the last decision, or null. */
  public @Nullable V after() {
    return Tree.<V>orNull(outcome);
  }
}
