package dev.muster.stream.host;

import com.fasterxml.jackson.databind.JsonNode;
import dev.muster.engine.Engine;
import dev.muster.stream.task.InstanceContext;
import dev.muster.stream.task.Workers;
import dev.muster.teams.SearchStoppedException;
import dev.muster.wire.Json;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Consumer;
import java.util.function.Predicate;
import org.apache.avro.specific.SpecificRecord;
import org.jspecify.annotations.Nullable;

/**
 * Runs a network's searches without holding up its events.
 *
 * <p>Most searches take a few milliseconds, so the writer first tries one itself. If that takes too
 * long it stops, and a worker searches again on a snapshot. The search counts steps, not time, so
 * the answer is the same either way. The writer publishes it, in its own transaction.
 */
final class SolveQueue {
  /** A search whose answer is out of date this often is given up. */
  private static final int MOST_RUNS = 10;

  /** A snapshot shares its rows with the network, and takes one part in this many of its heap. */
  private static final int SNAPSHOT_PARTS = 6;

  private record TimedSolution(SolveJob.Solution solution, long nanos) {}

  private static final class QueuedSearch {
    final String name;
    final SolveJob job;
    final Consumer<String> giveUp;
    final Runnable end;
    int runs;

    QueuedSearch(String name, SolveJob job, Consumer<String> giveUp, Runnable end) {
      this.name = name;
      this.job = job;
      this.giveUp = giveUp;
      this.end = end;
    }
  }

  /** A search on a worker, and the people who have been erased since its snapshot. */
  private record WorkerRun(
      QueuedSearch search,
      Engine snapshot,
      AtomicBoolean stopped,
      CompletableFuture<TimedSolution> outcome,
      List<ErasedPerson> erased) {}

  private final NetworkContext network;
  private final InstanceContext instance;
  private final Deque<QueuedSearch> untried = new ArrayDeque<>();
  private final Map<Workers.Lane, Deque<QueuedSearch>> queued = new EnumMap<>(Workers.Lane.class);
  private final List<WorkerRun> running = new ArrayList<>();
  private OptionalLong endOfTry = OptionalLong.empty();

  SolveQueue(NetworkContext network) {
    this.network = network;
    instance = network.partition().instance();
    network
        .engine()
        .onCheckpoint(
            () ->
                stopIf(
                    endOfTry.isPresent()
                        && instance.nanoTime().getAsLong() - endOfTry.getAsLong() > 0));
  }

  /**
   * Takes a search, which {@link #startNew} then starts.
   *
   * @param name the same whenever this search is submitted
   * @param giveUp publishes why there is no answer
   * @param end runs in the step that publishes either
   */
  void submit(String name, SolveJob job, Consumer<String> giveUp, Runnable end) {
    untried.add(new QueuedSearch(name, job, giveUp, end));
  }

  void startNew() {
    if (untried.isEmpty()) {
      return;
    }
    while (!untried.isEmpty()) {
      QueuedSearch search = untried.remove();
      if (deservesATry(search.job)) {
        step("try", search, () -> tryHere(search));
      } else {
        enqueue(search);
      }
    }
    handOut();
  }

  /** Publishes what the workers have found, and gives them more. */
  void tick() {
    if (runningIn(Workers.Lane.NORMAL) > 0) {
      instance.requests().note(network.outbox().now());
    }
    for (WorkerRun run : List.copyOf(running)) {
      if (run.outcome.isDone() && running.remove(run)) {
        step("publish", run.search, () -> publish(run.search, run.outcome.join(), run.erased));
      }
    }
    startNew();
    handOut();
  }

  void cancel(String name) {
    Predicate<QueuedSearch> dropped =
        search -> {
          if (search.name.equals(name)) {
            search.job.abandon();
          }
          return search.name.equals(name);
        };
    untried.removeIf(dropped);
    queued.values().forEach(lane -> lane.removeIf(dropped));
    running.removeIf(run -> dropped.test(run.search) && run.stopped.compareAndSet(false, true));
  }

  void erase(ErasedPerson person) {
    running.forEach(run -> run.erased.add(person));
  }

  boolean hasWork() {
    return !untried.isEmpty() || !running.isEmpty() || !queued.isEmpty();
  }

  void close() {
    running.forEach(run -> run.stopped.set(true));
  }

  /** A backlog of thorough searches must not cost the writer a try each. */
  private boolean deservesATry(SolveJob job) {
    Workers.Lane lane = job.lane();
    return !instance.workers().firstTry().isZero()
        && (job.isMostlyQuick() || (lane == Workers.Lane.THOROUGH && !queued.containsKey(lane)));
  }

  private void tryHere(QueuedSearch search) {
    network.repair();
    endOfTry =
        OptionalLong.of(instance.nanoTime().getAsLong() + instance.workers().firstTry().toNanos());
    TimedSolution found;
    try {
      found = solve(search.job, network.engine());
    } catch (SearchStoppedException tooLong) {
      enqueue(search);
      return;
    } finally {
      endOfTry = OptionalLong.empty();
    }
    publish(search, found, List.of());
  }

  private void enqueue(QueuedSearch search) {
    queued.computeIfAbsent(search.job.lane(), lane -> new ArrayDeque<>()).add(search);
  }

  /**
   * A network gives a lane no more searches than it has threads. Workers take them in order, so the
   * networks take turns however many each has waiting.
   */
  private void handOut() {
    queued.forEach(
        (lane, searches) -> {
          while (!searches.isEmpty()
              && runningIn(lane) < instance.workers().perLane()
              && hasRoomForASnapshot()) {
            QueuedSearch search = searches.remove();
            step("start", search, () -> start(search));
          }
        });
    queued.values().removeIf(Deque::isEmpty);
  }

  private long runningIn(Workers.Lane lane) {
    return running.stream().filter(run -> run.search.job.lane() == lane).count();
  }

  private boolean hasRoomForASnapshot() {
    long held = running.stream().map(WorkerRun::snapshot).distinct().count();
    long each = network.engine().network().estimatedBytes() / SNAPSHOT_PARTS;
    return held == 0
        || currentSnapshot().isPresent()
        || (held + 1) * each <= instance.limits().snapshotBytes();
  }

  private Optional<Engine> currentSnapshot() {
    return running.stream()
        .map(WorkerRun::snapshot)
        .filter(snapshot -> snapshot.version() == network.engine().version())
        .findAny();
  }

  private void start(QueuedSearch search) {
    network.repair();
    Engine snapshot = currentSnapshot().orElseGet(network.engine()::snapshot);
    AtomicBoolean stopped = new AtomicBoolean();
    Engine reader = snapshot.reader(() -> stopIf(stopped.get()));
    running.add(
        new WorkerRun(
            search,
            snapshot,
            stopped,
            CompletableFuture.supplyAsync(
                () -> solve(search.job, reader), instance.workers().of(search.job.lane())),
            new ArrayList<>()));
  }

  private TimedSolution solve(SolveJob job, Engine engine) {
    long start = instance.nanoTime().getAsLong();
    return new TimedSolution(job.solve(engine), instance.nanoTime().getAsLong() - start);
  }

  private void publish(QueuedSearch search, TimedSolution found, List<ErasedPerson> erased) {
    search.job.solved(found.nanos);
    network.repair();
    if (!search.job.isWanted()
        || (!namesAny(found.solution.result(), erased)
            && found.solution.publish().getAsBoolean())) {
      search.end.run();
    } else if (++search.runs < MOST_RUNS) {
      untried.add(search);
    } else {
      giveUp(
          search,
          "People in the answer were taken or erased during the search, "
              + MOST_RUNS
              + " times in a row. Ask again.");
    }
  }

  private static boolean namesAny(@Nullable SpecificRecord result, List<ErasedPerson> erased) {
    if (result == null || erased.isEmpty()) {
      return false;
    }
    JsonNode json = Json.tree(result);
    return erased.stream().anyMatch(person -> person.isNamedIn(json));
  }

  private void step(String stage, QueuedSearch search, Runnable work) {
    network.step(stage + " " + search.name, work, why -> giveUp(search, why));
  }

  private static void giveUp(QueuedSearch search, String why) {
    search.job.abandon();
    search.giveUp.accept(why);
    search.end.run();
  }

  private static void stopIf(boolean due) {
    if (due) {
      throw new SearchStoppedException();
    }
  }
}
