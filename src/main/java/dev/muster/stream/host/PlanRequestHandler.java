package dev.muster.stream.host;

import dev.muster.avro.PlanRequest;
import dev.muster.avro.PlanResult;
import dev.muster.engine.Engine;
import dev.muster.network.Change;
import dev.muster.stream.store.JournalEntry;
import dev.muster.stream.store.Submission;
import dev.muster.stream.task.ResultFormat;
import dev.muster.stream.task.StreamMetrics;
import dev.muster.stream.task.Workers;
import dev.muster.teams.plan.Plan;
import dev.muster.teams.plan.PlanAnswer;
import dev.muster.wire.PlanResults;
import dev.muster.wire.Plans;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Solves, books and watches plans. They stay on the first copy. */
final class PlanRequestHandler implements RequestHandler {
  private static final String TOO_LARGE =
      "Nothing is booked, since the result could not hold the teams.";

  private final NetworkContext network;
  private final PlanWatches watches;
  private final Consumer<Change> apply;

  /** Takes a way to apply a change as if it were an event. */
  PlanRequestHandler(NetworkContext network, SolveQueue solves, Consumer<Change> apply) {
    this.network = network;
    this.watches = new PlanWatches(network, solves);
    this.apply = apply;
  }

  @Override
  public ResultFormat<PlanResult> format() {
    return ResultFormat.PLAN;
  }

  @Override
  public StoredWatches watches() {
    return watches;
  }

  @Override
  public Optional<String> conflict(Submission request) {
    return network.engine().conflict(Plans.toPlan((PlanRequest) request.record()));
  }

  @Override
  public Submission without(ErasedPerson person, Submission request) {
    PlanRequest plan = (PlanRequest) request.record();
    return person.removeFrom(
        request, plan.getTeams(), teams -> PlanRequest.newBuilder(plan).setTeams(teams).build());
  }

  @Override
  public SolveJob job(JournalEntry.Ask ask) {
    return new PlanJob(ask);
  }

  private final class PlanJob implements SolveJob {
    private final JournalEntry.Ask ask;
    private final Plan plan;

    /** An answer that could not be booked, which the next search mends. */
    private @Nullable PlanAnswer overtaken;

    PlanJob(JournalEntry.Ask ask) {
      this.ask = ask;
      this.plan = Plans.toPlan((PlanRequest) ask.request().record());
    }

    @Override
    public Workers.Lane lane() {
      return Workers.Lane.PLAN;
    }

    @Override
    public Solution solve(Engine engine) {
      PlanAnswer answer = engine.plan(plan, overtaken);
      PlanResult result =
          PlanResults.of(network.name(), ask.request().id(), engine.version(), plan, answer);
      return new Solution(result, () -> publish(answer, result));
    }

    @Override
    public void solved(long nanos) {
      network.partition().metrics().solved(StreamMetrics.PLAN, nanos);
    }

    private boolean publish(PlanAnswer answer, PlanResult result) {
      if (ask.request().books() && !book(answer, result)) {
        overtaken = answer;
        return false;
      }
      if (ask.request().opensWatch()) {
        watches.open(ask, plan, answer, result);
      } else {
        network
            .outbox()
            .result(format(), format().withWarnings(result, ask.warnings()), ask.source());
      }
      return true;
    }

    /** Books every staffed team or none. False if someone has been taken during the search. */
    private boolean book(PlanAnswer answer, PlanResult result) {
      Engine engine = network.engine();
      Optional<String> refusal =
          network.outbox().fit(format(), result).getTeams().isEmpty()
              ? Optional.of(TOO_LARGE)
              : engine.bookingRefusal(plan, answer);
      if (refusal.isPresent()) {
        format().withWarnings(result, List.of(refusal.get()));
        return true;
      }
      Optional<List<Change>> changes =
          engine.bookingChanges(plan, answer, ask.request().isTentative());
      if (changes.isPresent()) {
        changes.get().forEach(apply);
        PlanResults.markBooked(result);
        result.setVersion(engine.version());
        result.getTeams().forEach(team -> team.setVersion(engine.version()));
      }
      return changes.isPresent();
    }
  }
}
