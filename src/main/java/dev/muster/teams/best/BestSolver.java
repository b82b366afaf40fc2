package dev.muster.teams.best;

import dev.muster.layers.Layers;
import dev.muster.network.Network;
import dev.muster.teams.Answer;
import dev.muster.teams.NoTeamReason;
import dev.muster.teams.Request;
import dev.muster.teams.Solver;
import dev.muster.teams.best.model.SearchContext;
import dev.muster.teams.best.model.StepBudget;
import java.util.List;
import java.util.Optional;

/**
 * Finds the densest team within a request's limits, with a bound or a proof.
 *
 * <p>A {@link DensestTeamSearch} finds a good team by {@link
 * dev.muster.teams.best.local.LocalSearch}, gathers everyone who could be in a better one by a
 * {@link dev.muster.teams.best.bound.LoadBound}, and closes each size by {@link
 * dev.muster.teams.best.exact.ExactSearch}. The problem is NP-hard, so the work is held to a number
 * of {@link StepBudget}, whatever the size of the network. No answer depends on an earlier request.
 */
public final class BestSolver implements Solver {
  private final SearchContext context;
  private final WatchUpdater watchUpdater;

  public BestSolver(Network network, Layers layers) {
    this(network, layers, () -> {});
  }

  /**
   * @param checkpoint is run every fraction of a millisecond, and may throw {@link
   *     dev.muster.teams.SearchStoppedException}
   */
  public BestSolver(Network network, Layers layers, Runnable checkpoint) {
    context = new SearchContext(network, layers, checkpoint);
    watchUpdater = new WatchUpdater(context);
  }

  @Override
  public Answer solve(Request request) {
    StepBudget steps = context.steps(StepBudget.allowedAt(request.effort()));
    return RequestSolver.answer(context, request, null, steps);
  }

  /**
   * A watch's answer after some changes, which is the very same object if it stands. The team stays
   * until it is no longer valid or a better one is found. Few steps are spent, so the answer may
   * lack a proof that {@link #settle} can give. It is empty if only that can tell.
   */
  public Optional<Answer> check(Request request, Answer previous, ChangesSinceCheck changes) {
    return watchUpdater.check(request, previous, changes);
  }

  /** A new watch's first answer. Here and later, it keeps those who are booked on its project. */
  public Answer open(Request request) {
    return watchUpdater.open(request);
  }

  /** A watch's answer at its request's full effort. The team stays unless it is beaten. */
  public Answer settle(Request request, Answer previous) {
    return watchUpdater.settle(request, previous);
  }

  /** Why a request's options contradict each other, if they do. It takes no search. */
  public static Optional<String> conflict(Network network, Request request) {
    return Prechecks.conflict(network, request).map(NoTeamReason::message);
  }

  /** What every answer to a request warns of, whatever its team. */
  public static List<String> warnings(Network network, Request request) {
    return Prechecks.warnings(network, request);
  }

  /** Whether more effort could not change an answer. */
  public static boolean isProven(Answer answer) {
    return answer instanceof Answer.Found found
        ? found.optimal()
        : ((Answer.NoTeam) answer).reason().code() != NoTeamReason.ReasonCode.NOT_FOUND;
  }

  /**
   * The best people to take a leaver's place, densest team first. Each team meets the request.
   *
   * @throws IllegalArgumentException if the leaver is not in the team, or someone who stays cannot
   *     be in one; the message is for the user
   */
  public List<StandIn> standIns(Request request, String leaver, List<String> team, int limit) {
    return StandIns.find(context, request, leaver, team, limit);
  }
}
