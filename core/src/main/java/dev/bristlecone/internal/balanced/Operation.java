package dev.bristlecone.internal.balanced;

/**
 * What {@link Algebra} does with the keys of two trees. An operation has one action for the keys
 * that only our tree has, one for the keys that both have, and one for those that only theirs has.
 */
public enum Operation {
  UNION(Action.KEEP, Action.CHOOSE, Action.KEEP),
  INTERSECTION(Action.DROP, Action.CHOOSE, Action.DROP),
  DIFFERENCE(Action.KEEP, Action.DROP, Action.DROP),
  LEFT_JOIN(Action.CHOOSE, Action.CHOOSE, Action.DROP),
  OUTER_JOIN(Action.CHOOSE, Action.CHOOSE, Action.CHOOSE),
  COMPUTE_ALL(Action.KEEP, Action.CHOOSE, Action.CHOOSE);

  /** What happens to one key. */
  enum Action {
    /** The key is left out. */
    DROP,
    /** The entry is kept as it is, so an entire subtree can be kept without visiting it. */
    KEEP,
    /** The {@link Choice} is called for the key. */
    CHOOSE
  }

  final Action onlyOurs;
  final Action both;
  final Action onlyTheirs;

  Operation(Action onlyOurs, Action both, Action onlyTheirs) {
    this.onlyOurs = onlyOurs;
    this.both = both;
    this.onlyTheirs = onlyTheirs;
  }
}
