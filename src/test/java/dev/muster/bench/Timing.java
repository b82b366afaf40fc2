package dev.muster.bench;

import it.unimi.dsi.fastutil.longs.LongArrayList;
import java.time.Duration;
import java.util.Arrays;
import java.util.function.Supplier;

/** Times work that can be repeated. */
final class Timing {
  /** What the work returned, and how long it took. */
  record Timed<T>(T result, long nanos) {}

  private Timing() {}

  static <T> Timed<T> once(Supplier<T> work) {
    long start = System.nanoTime();
    T result = work.get();
    return new Timed<>(result, System.nanoTime() - start);
  }

  /** Repeats the work for about this long, and at least three times, and keeps the median run. */
  static <T> Timed<T> median(Duration duration, Supplier<T> work) {
    LongArrayList runs = new LongArrayList();
    long end = System.nanoTime() + duration.toNanos();
    while (true) {
      Timed<T> run = once(work);
      runs.add(run.nanos());
      if (runs.size() >= 3 && System.nanoTime() >= end) {
        return new Timed<>(run.result(), percentile(runs.toLongArray(), 50));
      }
    }
  }

  static long percentile(long[] samples, int percent) {
    long[] sorted = samples.clone();
    Arrays.sort(sorted);
    return sorted[Math.min(sorted.length - 1, sorted.length * percent / 100)];
  }
}
