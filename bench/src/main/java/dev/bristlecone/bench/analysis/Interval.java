package dev.bristlecone.bench.analysis;

/** The values that a variable may have, from low to high inclusive. */
record Interval(long low, long high) {
  /** A bound that stands for infinity. It is small enough that no sum overflows. */
  private static final long UNBOUNDED = 1L << 60;

  static Interval of(long value) {
    return new Interval(value, value);
  }

  Interval plus(int amount) {
    return new Interval(
        low == -UNBOUNDED ? low : low + amount, high == UNBOUNDED ? high : high + amount);
  }

  /** Returns the part below the bound, or this interval if there is no such part. */
  Interval below(int bound) {
    return low < bound && bound <= high ? new Interval(low, bound - 1L) : this;
  }

  /** Returns the part from the bound upwards, or this interval if there is no such part. */
  Interval from(int bound) {
    return low < bound && bound <= high ? new Interval(bound, high) : this;
  }

  boolean covers(Interval other) {
    return low <= other.low && other.high <= high;
  }

  /** Returns the least interval that covers both. */
  Interval join(Interval other) {
    if (covers(other)) {
      return this;
    }
    return other.covers(this)
        ? other
        : new Interval(Math.min(low, other.low), Math.max(high, other.high));
  }

  /** Joins the intervals, but drops each bound that has moved, so that every loop settles. */
  Interval widen(Interval next) {
    return covers(next)
        ? this
        : new Interval(next.low < low ? -UNBOUNDED : low, next.high > high ? UNBOUNDED : high);
  }
}
