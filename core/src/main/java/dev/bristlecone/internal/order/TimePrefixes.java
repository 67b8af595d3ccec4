package dev.bristlecone.internal.order;

import java.time.Duration;
import java.time.Instant;
import java.time.LocalDateTime;
import java.time.OffsetTime;
import java.time.ZoneOffset;
import java.time.temporal.ChronoField;

/**
 * Computes the prefixes of times and durations. An even prefix encodes the time to the nanosecond.
 * An odd prefix is for a time too far from zero for that, and omits the nanoseconds.
 */
final class TimePrefixes {
  private static final long INEXACT = 1;
  private static final long NANOS_PER_SECOND = 1_000_000_000;

  /** About 136 years. Further from zero, a prefix has room for seconds only. */
  private static final long EXACT_SECONDS = 1L << 32;

  private static final long MOST_SECONDS = 1L << 57;

  private TimePrefixes() {}

  static long ofInstant(Instant time) {
    return of(time.getEpochSecond(), time.getNano());
  }

  @SuppressWarnings("JavaDurationGetSecondsToToSeconds") // Older Androids lack toSeconds.
  static long ofDuration(Duration time) {
    return of(time.getSeconds(), time.getNano());
  }

  static long ofDateTime(LocalDateTime time, ZoneOffset offset) {
    return of(time.toEpochSecond(offset), time.get(ChronoField.NANO_OF_SECOND));
  }

  static long ofTimeOfDay(OffsetTime time) {
    long seconds = (long) time.toLocalTime().toSecondOfDay() - time.getOffset().getTotalSeconds();
    return of(seconds, time.getNano());
  }

  private static long of(long seconds, int nanos) {
    if (-EXACT_SECONDS < seconds && seconds < EXACT_SECONDS) {
      return (seconds * NANOS_PER_SECOND + nanos) << 1;
    }
    long edge = Long.signum(seconds) * EXACT_SECONDS * NANOS_PER_SECOND;
    return (edge + Math.max(-MOST_SECONDS, Math.min(seconds, MOST_SECONDS))) << 1 | INEXACT;
  }
}
