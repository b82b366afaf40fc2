package dev.muster.teams.best.model;

import dev.muster.teams.Effort;

/**
 * A budget of work. A step is about one turn of an inner loop, and what is charged depends on the
 * network's content alone, so a search stops at the same place on every machine.
 */
public final class StepBudget {
  // Reading the network misses the processor's caches, so it is charged well above a pool's loops.
  public static final int STEPS_PER_END = 10;
  public static final int STEPS_PER_SIGHTING = 40;

  private static final long QUICK = 8_000_000;
  private static final long NORMAL = 120_000_000;
  private static final long THOROUGH = 1_600_000_000;

  private static final long BETWEEN_CHECKPOINTS = 100_000;

  private static final class Meter {
    final Runnable checkpoint;
    long used;
    long nextCheckpoint;

    Meter(Runnable checkpoint) {
      this.checkpoint = checkpoint;
    }
  }

  private final Meter meter;
  private final long end;

  public StepBudget(long steps) {
    this(steps, () -> {});
  }

  /**
   * @param checkpoint is run now and then, and may throw to stop the search
   */
  public StepBudget(long steps, Runnable checkpoint) {
    this(new Meter(checkpoint), steps);
  }

  private StepBudget(Meter meter, long end) {
    this.meter = meter;
    this.end = end;
  }

  public static long allowedAt(Effort effort) {
    return switch (effort) {
      case QUICK -> QUICK;
      case NORMAL -> NORMAL;
      case THOROUGH -> THOROUGH;
    };
  }

  public void take(long steps) {
    meter.used += steps;
  }

  public long used() {
    return meter.used;
  }

  public long left() {
    return Math.max(0, end - meter.used);
  }

  public boolean areSpent() {
    if (meter.used >= meter.nextCheckpoint) {
      meter.nextCheckpoint = meter.used + BETWEEN_CHECKPOINTS;
      meter.checkpoint.run();
    }
    return meter.used >= end;
  }

  /** A stage's part of what is left. What it uses is used here too. */
  public StepBudget share(SearchStage stage) {
    return atMost((long) (left() * stage.part));
  }

  public StepBudget atMost(long steps) {
    return new StepBudget(meter, meter.used + Math.min(steps, left()));
  }
}
