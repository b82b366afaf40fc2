package dev.muster.teams.best;

import dev.muster.teams.Effort;

/**
 * A budget of work. A step is about one turn of an inner loop, and what is charged depends on the
 * network's content alone, so a search stops at the same place on every machine.
 */
final class Steps {
  private static final long QUICK = 8_000_000;
  private static final long NORMAL = 120_000_000;
  private static final long THOROUGH = 1_600_000_000;

  private static final class Meter {
    long used;
  }

  private final Meter meter;
  private final long end;

  Steps(long steps) {
    this(new Meter(), steps);
  }

  private Steps(Meter meter, long end) {
    this.meter = meter;
    this.end = end;
  }

  static long allowedAt(Effort effort) {
    return switch (effort) {
      case QUICK -> QUICK;
      case NORMAL -> NORMAL;
      case THOROUGH -> THOROUGH;
    };
  }

  void take(long steps) {
    meter.used += steps;
  }

  long used() {
    return meter.used;
  }

  long left() {
    return Math.max(0, end - meter.used);
  }

  boolean areSpent() {
    return meter.used >= end;
  }

  /** A fraction of what is left. What it uses is used here too. */
  Steps share(double fraction) {
    return atMost((long) (left() * fraction));
  }

  Steps atMost(long steps) {
    return new Steps(meter, meter.used + Math.min(steps, left()));
  }
}
