package dev.muster.stream;

import java.time.Duration;
import java.util.function.LongSupplier;

/**
 * Limits the solving done between two ticks. Without it, a batch of heavy requests would outlast
 * the transaction timeout, be aborted, and come round again for ever.
 */
final class Budget {
  private static final long SLICE_NANOS = Duration.ofMillis(200).toNanos();

  private final LongSupplier nanoTime;
  private long spent;

  Budget(LongSupplier nanoTime) {
    this.nanoTime = nanoTime;
  }

  /** Does the work, and returns the nanoseconds that it took. */
  long spend(Runnable work) {
    long start = nanoTime.getAsLong();
    work.run();
    long nanos = nanoTime.getAsLong() - start;
    spent += nanos;
    return nanos;
  }

  boolean isSpent() {
    return spent >= SLICE_NANOS;
  }

  void renew() {
    spent = 0;
  }
}
