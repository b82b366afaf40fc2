package dev.muster.stream.task;

import java.util.concurrent.atomic.AtomicLong;

/**
 * Whether a request is on its way through an instance. It needs the stream thread several times, so
 * work that nobody is waiting for should then let go of that thread often.
 */
public final class RequestTraffic {
  /** Longer than a request takes from one stage to the next. */
  private static final long PASSAGE_MILLIS = 250;

  private final AtomicLong busyUntil = new AtomicLong(Long.MIN_VALUE);

  public void note(long now) {
    busyUntil.set(now + PASSAGE_MILLIS);
  }

  public boolean isFlowing(long now) {
    return now < busyUntil.get();
  }
}
