package dev.muster.stream.host;

import dev.muster.avro.PlanRequest;
import dev.muster.avro.PlanResult;
import dev.muster.engine.Engine;
import dev.muster.engine.WatchedPlan;
import dev.muster.stream.store.JournalEntry;
import dev.muster.stream.store.SourceRecord;
import dev.muster.stream.store.ValueWriter;
import dev.muster.stream.task.ResultFormat;
import dev.muster.stream.task.Workers;
import dev.muster.teams.Answer;
import dev.muster.teams.NoTeamReason;
import dev.muster.teams.plan.Plan;
import dev.muster.teams.plan.PlanAnswer;
import dev.muster.wire.PlanResults;
import dev.muster.wire.Plans;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;

/** Stores a network's watched plans, and has them mended, one at a time, when it has changed. */
final class PlanWatches implements StoredWatches {
  /** Under steady events, a plan is looked at for one part in this many of the time. */
  private static final int CHECKING_SHARE = 5;

  private static final long NEVER = -1;

  /**
   * One state of a watched plan. A search that began on another is discarded.
   *
   * @param overdue its result is to be published again even if it does not change
   */
  private record PlanState(WatchedPlan watched, boolean overdue) {}

  private final NetworkContext network;
  private final SolveQueue solves;
  private final WatchRecords records;
  private final Map<String, PlanState> plans = new HashMap<>();

  /** The version at which each plan was last looked at, in the order of their turns. */
  private final Map<String, Long> checkedAt = new LinkedHashMap<>();

  private boolean checking;
  private long nextCheck;

  PlanWatches(NetworkContext network, SolveQueue solves) {
    this.network = network;
    this.solves = solves;
    this.records = new WatchRecords(network.work("plan-watch"));
  }

  @Override
  public void restore() {
    records.restore(
        stored -> {
          PlanRequest request = stored.json(PlanRequest.class);
          Plan plan = Plans.toPlan(request);
          PlanResult result = stored.json(PlanResult.class);
          PlanAnswer answer =
              result.getTeams().isEmpty() ? unstaffed(plan) : PlanResults.toAnswer(result);
          hold(request.getId(), new PlanState(watched(plan, answer, result), stored.flag()), NEVER);
          return request.getId();
        });
  }

  /** Opens a watch with its first result, or replaces the one with this id. */
  void open(JournalEntry.Ask ask, Plan plan, PlanAnswer answer, PlanResult result) {
    publish(plan, answer, ResultFormat.PLAN.withWarnings(result, ask.warnings()), ask.source());
  }

  @Override
  public boolean isOpen(String id) {
    return plans.containsKey(id);
  }

  @Override
  public int count() {
    return plans.size();
  }

  @Override
  public long storedBytes() {
    return records.bytes();
  }

  @Override
  public boolean end(String id) {
    records.remove(id);
    checkedAt.remove(id);
    return plans.remove(id) != null;
  }

  @Override
  public void repeat(String id) {
    Optional.ofNullable(plans.get(id)).ifPresent(state -> makeOverdue(id, state.watched));
  }

  @Override
  public void erase(ErasedPerson person) {
    Map.copyOf(plans)
        .forEach(
            (id, state) -> {
              if (state.watched.names(person.hasId())) {
                makeOverdue(id, state.watched.without(person.hasId()));
              }
            });
  }

  @Override
  public boolean hasWork() {
    return nextDue().isPresent();
  }

  @Override
  public void tick(long lastEvent) {
    if (!checking && network.outbox().now() >= nextCheck) {
      nextDue()
          .ifPresent(
              id -> {
                checking = true;
                solves.submit(
                    "watched plan " + id,
                    new MendingJob(id, Objects.requireNonNull(plans.get(id))),
                    why -> giveUp(id, why),
                    () -> checking = false);
              });
    }
  }

  private Optional<String> nextDue() {
    for (Map.Entry<String, Long> checked : checkedAt.entrySet()) {
      if (checked.getValue() != network.engine().version()) {
        return Optional.of(checked.getKey());
      }
    }
    return Optional.empty();
  }

  private void giveUp(String id, String why) {
    SourceRecord opener = records.opener(id);
    if (end(id)) {
      network.endWatch(ResultFormat.PLAN, id, opener, why);
    }
  }

  private void publish(
      Plan plan, PlanAnswer answer, PlanResult result, @Nullable SourceRecord opener) {
    store(
        new PlanState(watched(plan, answer, result), false),
        network.outbox().result(ResultFormat.PLAN, result, opener),
        opener,
        result.getVersion());
  }

  private void makeOverdue(String id, WatchedPlan watched) {
    PlanResult result =
        PlanResults.of(
            network.name(), id, network.engine().version(), watched.plan(), watched.answer());
    store(
        new PlanState(watched, true),
        network.outbox().fit(ResultFormat.PLAN, result),
        records.opener(id),
        NEVER);
  }

  private void store(
      PlanState state, PlanResult fitted, @Nullable SourceRecord opener, long version) {
    String id = fitted.getId();
    records.put(
        id,
        new ValueWriter()
            .json(Plans.toWatchRecord(network.name(), id, state.watched.plan()))
            .json(fitted)
            .flag(state.overdue),
        opener);
    hold(id, state, version);
  }

  private void hold(String id, PlanState state, long version) {
    plans.put(id, state);
    checkedAt.remove(id);
    checkedAt.put(id, version);
  }

  private static WatchedPlan watched(Plan plan, PlanAnswer answer, PlanResult result) {
    return new WatchedPlan(
        plan, answer, result.getTeams().stream().flatMap(team -> team.getLeft().stream()).toList());
  }

  /** For a plan whose result was too large to keep its teams. */
  private static PlanAnswer unstaffed(Plan plan) {
    Answer none = Answer.NoTeam.because(NoTeamReason.ReasonCode.NOT_FOUND, "");
    return new PlanAnswer(
        Collections.nCopies(plan.teams().size(), none), 0, false, 0, 0, List.of());
  }

  private final class MendingJob implements SolveJob {
    private final String id;
    private final PlanState state;

    MendingJob(String id, PlanState state) {
      this.id = id;
      this.state = state;
    }

    @Override
    public Workers.Lane lane() {
      return Workers.Lane.PLAN;
    }

    /** Most looks find nothing to mend. */
    @Override
    public boolean isMostlyQuick() {
      return true;
    }

    @Override
    public Solution solve(Engine engine) {
      Plan plan = state.watched.plan();
      PlanAnswer before = state.watched.answer();
      PlanAnswer answer = engine.needsMending(plan, before) ? engine.plan(plan, before) : before;
      long version = engine.version();
      if (!state.overdue && answer.teams().equals(before.teams())) {
        return Solution.of(null, () -> hold(id, state, version));
      }
      PlanResult result = PlanResults.of(network.name(), id, version, plan, answer);
      PlanResults.markMoves(result, before, engine.network());
      return Solution.of(result, () -> publish(plan, answer, result, records.opener(id)));
    }

    @Override
    public void solved(long nanos) {
      nextCheck =
          network.outbox().now() + TimeUnit.NANOSECONDS.toMillis(nanos * (CHECKING_SHARE - 1));
      network.partition().metrics().watchSolved(nanos);
    }

    @Override
    @SuppressWarnings(
        "ReferenceEquality") // An equal state may belong to a watch that was opened again.
    public boolean isWanted() {
      return plans.get(id) == state;
    }
  }
}
