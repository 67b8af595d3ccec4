package dev.bristlecone.internal.order;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.UUID;

/** The prefixes of numbers. Where only some can be whole, those are the even ones. */
public final class NumberPrefixes {
  private static final long INEXACT = 1;

  /** Decimals of so many digits are at least four doubles apart, so the low bit is free. */
  private static final MathContext DOUBLE_DIGITS = new MathContext(15, RoundingMode.FLOOR);

  /** Below this scale every double is infinite, and rounding could overflow the scale. */
  private static final int LEAST_FINITE_SCALE = -400;

  private static final int EXACT_INTEGER_BITS = 51;

  /** OpenJDK compares a UUID's halves as signed numbers, but its specification does not say so. */
  private static final long UUID_SIGN =
      new UUID(-1, 0).compareTo(new UUID(0, 0)) < 0 ? 0 : Long.MIN_VALUE;

  private NumberPrefixes() {}

  /** As {@link Double#compare} has them: -0.0 before 0.0, and one NaN after all. */
  public static long ofDouble(double number) {
    return flipIfNegative(Double.doubleToLongBits(number));
  }

  static double toDouble(long prefix) {
    return Double.longBitsToDouble(flipIfNegative(prefix));
  }

  /** Any prefix in 32 bits, by its magnitude and leading bits: small ones keep all theirs. */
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

  /** The bits of a negative double grow with its magnitude. Flipping twice gives them back. */
  private static long flipIfNegative(long bits) {
    return bits ^ (bits >> 63 >>> 1);
  }
}
