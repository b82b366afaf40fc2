package dev.muster.stream.host;

import dev.muster.engine.Engine;
import dev.muster.stream.task.Workers;
import java.util.function.BooleanSupplier;
import org.apache.avro.specific.SpecificRecord;
import org.jspecify.annotations.Nullable;

/** A search, and what becomes of its outcome. */
interface SolveJob {
  /**
   * What a search found.
   *
   * @param result what will be published, if it must be checked for people erased meanwhile
   * @param publish run by the writer; false if the search must be run again on the network as it is
   */
  record Solution(@Nullable SpecificRecord result, BooleanSupplier publish) {
    /** One that is published whatever has changed. */
    static Solution of(@Nullable SpecificRecord result, Runnable publish) {
      return new Solution(
          result,
          () -> {
            publish.run();
            return true;
          });
    }
  }

  Workers.Lane lane();

  /** Whether it mostly ends so soon that the writer should try it first. */
  default boolean isMostlyQuick() {
    return lane() == Workers.Lane.NORMAL || lane() == Workers.Lane.WATCH;
  }

  /**
   * Reads nothing but the engine that it is given, on any thread. It may be stopped and repeated.
   */
  Solution solve(Engine engine);

  /** False once nothing of it would be published, whatever it finds. */
  default boolean isWanted() {
    return true;
  }

  /** Told how long the search took, before its solution is published. */
  default void solved(long nanos) {}

  /** Nothing of it will be published. */
  default void abandon() {}
}
