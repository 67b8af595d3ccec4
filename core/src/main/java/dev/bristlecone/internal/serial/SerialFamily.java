package dev.bristlecone.internal.serial;

import static dev.bristlecone.internal.Identity.isSame;

import dev.bristlecone.internal.balanced.Balancer;
import dev.bristlecone.internal.balanced.Joiner;
import dev.bristlecone.internal.order.KeyOrder;
import org.jspecify.annotations.Nullable;

/**
 * What two trees must have in common for one to be stored as changes to the other.
 *
 * @param comparator the comparator, or null for natural order. It is compared by identity, as an
 *     object stream compares objects. Calling its {@code equals} would be unsafe, because it may
 *     not be fully deserialized yet.
 */
record SerialFamily(Payload content, Balancer balancer, @Nullable Object comparator) {
  /** What a tree stores besides its keys. */
  enum Payload {
    NOTHING,
    VALUES,
    VALUES_AND_SHAPE,
    COLUMNS,
    SETS,
    LISTS,
    RANGES
  }

  static SerialFamily of(Payload content, Joiner joiner, KeyOrder<?> order) {
    return new SerialFamily(content, joiner.balancer(), order.customComparator());
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof SerialFamily family
        && content == family.content
        && balancer.equals(family.balancer)
        && isSame(comparator, family.comparator);
  }

  @Override
  public int hashCode() {
    return content.hashCode() + System.identityHashCode(comparator);
  }
}
