package dev.muster.stream.host;

import dev.muster.avro.TeamRequest;
import dev.muster.avro.TeamResult;
import dev.muster.engine.Engine;
import dev.muster.engine.Watch;
import dev.muster.engine.WatchSolve;
import dev.muster.engine.Watches;
import dev.muster.stream.store.JournalEntry;
import dev.muster.stream.store.SourceRecord;
import dev.muster.stream.store.ValueWriter;
import dev.muster.stream.task.ResultFormat;
import dev.muster.stream.task.Workers;
import dev.muster.teams.Answer;
import dev.muster.teams.Effort;
import dev.muster.teams.Request;
import dev.muster.wire.Requests;
import dev.muster.wire.Results;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import java.util.function.LongConsumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Stores a replica's watched teams, publishes their results, and decides when they are checked. */
final class WatchHandler implements StoredWatches {
  /** With no event for this long, those that had arrived are all applied. */
  private static final long DRAINED_MILLIS = 15;

  /** Events that are this old when they are applied are a backlog. */
  private static final long BACKLOG_MILLIS = 1_000;

  /** With no event for this long, unproven answers get their full solves. */
  private static final long QUIET_MILLIS = 250;

  /** Under steady events, full solves get one part in this many of the time. */
  private static final int SETTLING_SHARE = 10;

  /** While requests pass, checks pause after this long. Otherwise fewer commits matter more. */
  private static final long SHORT_SLICE_NANOS = TimeUnit.MILLISECONDS.toNanos(10);

  private final NetworkContext network;

  private final SolveQueue solves;
  private final Watches watches;
  private final WatchRecords records;
  private long lastCheck;
  private long nextCheck;
  private long nextSettling;
  private int changed;
  private int settling;

  WatchHandler(NetworkContext network, SolveQueue solves) {
    this.solves = solves;
    this.network = network;
    this.watches = network.engine().watches();
    this.records = new WatchRecords(network.work("watch"));
  }

  @Override
  public void restore() {
    records.restore(
        stored -> {
          TeamRequest request = stored.json(TeamRequest.class);
          TeamResult result = stored.json(TeamResult.class);
          watches.resume(
              new Watch(
                  request.getId(),
                  Requests.toRequest(request),
                  Results.toAnswer(result, request),
                  result.getLeft(),
                  stored.flag()));
          return request.getId();
        });
  }

  /** The first search of a watch. */
  SolveJob opening(JournalEntry.Ask ask, Request request) {
    return new WatchJob(
        watches.beginOpen(ask.request().id(), request),
        Workers.Lane.of(request.effort()),
        update -> publish(update, ask.source(), ask.warnings()),
        nanos -> network.partition().metrics().solved(request.algorithm().label(), nanos));
  }

  @Override
  public boolean isOpen(String id) {
    return watches.isOpen(id);
  }

  @Override
  public int count() {
    return watches.size();
  }

  @Override
  public long storedBytes() {
    return records.bytes();
  }

  @Override
  public boolean end(String id) {
    records.remove(id);
    return watches.close(id);
  }

  @Override
  public void repeat(String id) {
    watches.repeat(id).ifPresent(this::store);
  }

  @Override
  public void erase(ErasedPerson person) {
    watches.erase(person.hasId()).forEach(this::store);
  }

  Stream<TeamRequest> requests() {
    return watches.all().stream().map(this::requestOf);
  }

  @Override
  public boolean hasWork() {
    return watches.isBehind() || watches.hasUnsettled();
  }

  /**
   * Quick checks come as soon as the events that have arrived are applied, so that one round covers
   * a whole burst; if events never pause, they come after a rest. A full solve that a result waits
   * for begins at once. Others only prove or polish an answer, so they wait for a quiet moment, or
   * else get a small share of the time.
   */
  @Override
  public void tick(long lastEvent) {
    long now = network.outbox().now();
    boolean giveWay = network.partition().instance().requests().isFlowing(now);
    if (watches.isBehind()
        && (now - Math.max(lastEvent, lastCheck) >= DRAINED_MILLIS || now >= nextCheck)) {
      long millis =
          TimeUnit.NANOSECONDS.toMillis(checkRound(giveWay ? SHORT_SLICE_NANOS : Long.MAX_VALUE));
      lastCheck = now + millis;
      // A backlog gets as much time as the watches took, and a steady flow far less.
      long rest = network.outbox().lagMillis() > BACKLOG_MILLIS ? millis : millis / 8;
      nextCheck = lastCheck + Math.max(rest, DRAINED_MILLIS);
    }
    boolean quiet = now - lastEvent >= QUIET_MILLIS && !watches.isBehind();
    while (watches.hasUrgent()
        ? settling <= network.partition().instance().workers().perLane()
        : watches.hasUnsettled() && settling == 0 && (quiet || now >= nextSettling)) {
      settleNext();
      if (network.partition().timeLimit().isSpent()) {
        break;
      }
    }
  }

  private void settleNext() {
    WatchSolve solve = watches.beginSettle();
    settling++;
    solves.submit(
        "watch " + solve.id(),
        new WatchJob(
            solve,
            solve.request().effort() == Effort.THOROUGH
                ? Workers.Lane.THOROUGH
                : Workers.Lane.WATCH,
            this::publish,
            nanos -> {
              nextSettling =
                  network.outbox().now()
                      + TimeUnit.NANOSECONDS.toMillis(nanos * SETTLING_SHARE)
                      + 1;
              network.partition().metrics().watchSolved(nanos);
            }),
        why -> giveUp(solve.id(), why),
        () -> settling--);
    solves.startNew();
  }

  private long checkRound(long sliceNanos) {
    int checked = 0;
    changed = 0;
    long nanos = 0;
    do {
      checked++;
      String id = watches.nextToCheck();
      nanos +=
          network.step(
              "check watch " + id,
              () -> {
                network.repair();
                watches.checkNext().ifPresent(this::publish);
              },
              why -> giveUp(id, why));
    } while (watches.isInRound()
        && nanos < sliceNanos
        && !network.partition().timeLimit().isSpent());
    network.partition().metrics().watchesChecked(checked, changed, nanos);
    return nanos;
  }

  /** Ends a watch that cannot be kept up, with a last result that says so. */
  private void giveUp(String id, String why) {
    SourceRecord opener = records.opener(id);
    if (end(id)) {
      network.endWatch(ResultFormat.TEAM, id, opener, why);
    }
  }

  private void publish(Watches.Update update) {
    publish(update, records.opener(update.watch().id()), List.of());
  }

  private void publish(
      Watches.Update update, @Nullable SourceRecord opener, List<String> warnings) {
    TeamResult result = resultOf(update.watch());
    result.setJoined(update.joined());
    TeamResult sent =
        network
            .outbox()
            .result(ResultFormat.TEAM, ResultFormat.TEAM.withWarnings(result, warnings), opener);
    // These are about one request's wait, and a restored watch must not repeat them.
    sent.getWarnings().removeAll(warnings);
    store(update.watch(), sent, opener);
    changed++;
  }

  private void store(Watch watch) {
    store(
        watch,
        network.outbox().fit(ResultFormat.TEAM, resultOf(watch)),
        records.opener(watch.id()));
  }

  private void store(Watch watch, TeamResult fitted, @Nullable SourceRecord opener) {
    records.put(
        watch.id(),
        new ValueWriter().json(requestOf(watch)).json(fitted).flag(watch.overdue()),
        opener);
  }

  private TeamRequest requestOf(Watch watch) {
    return Requests.toWatchRecord(network.name(), watch.id(), watch.request());
  }

  private TeamResult resultOf(Watch watch) {
    TeamResult result =
        Results.of(
            network.name(),
            watch.id(),
            network.engine().version(),
            watch.request(),
            watch.answer());
    result.setLeft(watch.left());
    return result;
  }

  private final class WatchJob implements SolveJob {
    private final WatchSolve solve;
    private final Workers.Lane lane;
    private final Consumer<Watches.Update> publish;
    private final LongConsumer onSolved;

    WatchJob(
        WatchSolve solve,
        Workers.Lane lane,
        Consumer<Watches.Update> publish,
        LongConsumer onSolved) {
      this.solve = solve;
      this.lane = lane;
      this.publish = publish;
      this.onSolved = onSolved;
    }

    @Override
    public Workers.Lane lane() {
      return lane;
    }

    /** Finishing brings the answer up to date, erasures included. */
    @Override
    public Solution solve(Engine engine) {
      Answer answer = solve.run(engine);
      return Solution.of(null, () -> watches.finish(solve, answer).ifPresent(publish));
    }

    @Override
    public void solved(long nanos) {
      onSolved.accept(nanos);
    }

    @Override
    public void abandon() {
      watches.abandon(solve);
    }
  }
}
