package dev.muster.bench;

import java.util.concurrent.locks.LockSupport;

/** Keeps a steady rate, whether or not the other side keeps up. */
final class Pacer {
  private final long gapNanos;
  private long next = System.nanoTime();

  Pacer(int perSecond) {
    gapNanos = 1_000_000_000L / perSecond;
  }

  /** Waits for the next turn, and returns when that was due. */
  long await() {
    next += gapNanos;
    while (System.nanoTime() < next) {
      LockSupport.parkNanos(next - System.nanoTime());
    }
    return next;
  }
}
