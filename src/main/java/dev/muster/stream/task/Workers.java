package dev.muster.stream.task;

import dev.muster.teams.Effort;
import java.time.Duration;
import java.util.EnumMap;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.Executor;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import java.util.function.Function;

/**
 * The threads that solve for an instance. Each lane has threads of its own, so a short search never
 * queues behind a long one.
 */
public final class Workers implements AutoCloseable {
  /** The kinds of search, shortest first. */
  public enum Lane {
    NORMAL,
    /** A watch that is solved again, for which no request should wait. */
    WATCH,
    THOROUGH,
    PLAN;

    public static Lane of(Effort effort) {
      return effort == Effort.THOROUGH ? THOROUGH : NORMAL;
    }
  }

  private static final long IDLE_SECONDS = 30;

  private final int perLane;
  private final Duration firstTry;
  private final Map<Lane, Executor> lanes = new EnumMap<>(Lane.class);

  /**
   * Takes the executors as they are given.
   *
   * @param firstTry how long the stream thread searches by itself before it hands a search over
   */
  public Workers(int perLane, Duration firstTry, Function<Lane, Executor> executors) {
    this.perLane = perLane;
    this.firstTry = firstTry;
    for (Lane lane : Lane.values()) {
      lanes.put(lane, executors.apply(lane));
    }
  }

  /** Threads are started when they are needed, and end when they are idle. */
  public static Workers onThreads(int perLane) {
    return new Workers(
        perLane,
        Duration.ofMillis(25),
        lane -> {
          ThreadPoolExecutor pool =
              new ThreadPoolExecutor(
                  perLane,
                  perLane,
                  IDLE_SECONDS,
                  TimeUnit.SECONDS,
                  new LinkedBlockingQueue<>(),
                  task -> {
                    Thread thread =
                        new Thread(task, "muster-worker-" + lane.name().toLowerCase(Locale.ROOT));
                    thread.setDaemon(true);
                    return thread;
                  });
          pool.allowCoreThreadTimeOut(true);
          return pool;
        });
  }

  public int perLane() {
    return perLane;
  }

  public Duration firstTry() {
    return firstTry;
  }

  public Executor of(Lane lane) {
    return Objects.requireNonNull(lanes.get(lane));
  }

  @Override
  public void close() {
    for (Executor lane : lanes.values()) {
      if (lane instanceof ThreadPoolExecutor pool) {
        pool.shutdownNow();
      }
    }
  }
}
