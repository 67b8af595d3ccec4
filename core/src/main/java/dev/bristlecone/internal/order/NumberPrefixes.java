package dev.bristlecone.internal.order;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.UUID;

/**
 * Computes the prefixes of numbers and UUIDs. For {@code BigDecimal} and {@code BigInteger}, an
 * even prefix is exact, and an odd prefix may be shared by different numbers.
 */
public final class NumberPrefixes {
  private static final long INEXACT = 1;

  /**
   * Rounds to 15 digits. Different decimals of that length are at least four doubles apart, so the
   * lowest bit of the double is free to mark a prefix as inexact.
   */
  private static final MathContext DOUBLE_DIGITS = new MathContext(15, RoundingMode.FLOOR);

  /**
   * A nonzero decimal with a scale this low converts to an infinite double. It is not rounded,
   * because rounding could overflow its scale.
   */
  private static final int LEAST_FINITE_SCALE = -400;

  private static final int EXACT_INTEGER_BITS = 51;

  /**
   * The mask that makes a UUID's high bits sort as the UUID does. OpenJDK compares the halves as
   * signed numbers, but the specification does not say so, so the platform is tested here.
   */
  private static final long UUID_SIGN =
      new UUID(-1, 0).compareTo(new UUID(0, 0)) < 0 ? 0 : Long.MIN_VALUE;

  private NumberPrefixes() {}

  /**
   * Returns a prefix that sorts as {@link Double#compare} does: -0.0 comes before 0.0, and all NaNs
   * are equal and come last.
   */
  public static long ofDouble(double number) {
    return flipIfNegative(Double.doubleToLongBits(number));
  }

  static double toDouble(long prefix) {
    return Double.longBitsToDouble(flipIfNegative(prefix));
  }

  /**
   * Compresses a prefix to 32 bits by converting it to a float, which never reverses the order of
   * two prefixes. Small prefixes stay distinct, but large ones keep only their leading bits.
   */
  static int squeeze(long prefix) {
    int bits = Float.floatToRawIntBits((float) prefix);
    return bits ^ (bits >> 31 >>> 1);
  }

  public static long ofDecimal(BigDecimal number) {
    if (number.signum() == 0) {
      return 0;
    }
    boolean isLong =
        number.precision() > DOUBLE_DIGITS.getPrecision() && number.scale() > LEAST_FINITE_SCALE;
    BigDecimal head = isLong ? number.round(DOUBLE_DIGITS) : number;
    double nearest = head.doubleValue();
    boolean isNormal = Math.abs(nearest) >= Double.MIN_NORMAL && Double.isFinite(nearest);
    return marked(ofDouble(nearest), isNormal && (!isLong || head.compareTo(number) == 0));
  }

  static long ofInteger(BigInteger number) {
    return marked(ofDouble(number.doubleValue()), number.bitLength() <= EXACT_INTEGER_BITS);
  }

  static long ofUuid(UUID id) {
    return id.getMostSignificantBits() ^ UUID_SIGN;
  }

  private static long marked(long prefix, boolean isExact) {
    return isExact ? prefix & ~INEXACT : prefix | INEXACT;
  }

  /**
   * Flips all bits but the sign if the sign is negative, because the bits of a negative double grow
   * with its magnitude. This function is its own inverse.
   */
  private static long flipIfNegative(long bits) {
    return bits ^ (bits >> 63 >>> 1);
  }
}
