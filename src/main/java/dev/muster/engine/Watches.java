package dev.muster.engine;

import dev.muster.engine.WatchNews.WeightBasis;
import dev.muster.network.Change;
import dev.muster.network.Days;
import dev.muster.network.GraphListener;
import dev.muster.network.Network;
import dev.muster.teams.Answer;
import dev.muster.teams.Request;
import dev.muster.teams.best.BestSolver;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * Keeps watched requests answered.
 *
 * <p>Changes pile up in a burst. A round then checks every watch against it once, one watch a call,
 * so that the driver can pause and no watch starves. A check is quick. If it leaves an answer
 * unproven, the watch queues for a {@link WatchSolve}, which the driver runs when it has time. If
 * it leaves the last result untrue or owed, that solve is urgent.
 */
public final class Watches {
  /** While solves are urgent, one in this many still goes to a watch that only lacks its proof. */
  private static final int URGENT_TURNS = 8;

  /** A result to publish. */
  public record Update(Watch watch, List<String> joined) {}

  /**
   * A watch with its newest answer, whose bound or faded weights may have moved since it was
   * published.
   *
   * @param outdated that answer may be untrue, so the watch is not checked until it has been solved
   */
  private record Held(Watch watch, Answer latest, @Nullable WeightBasis basis, boolean outdated) {}

  private final Engine engine;
  private final Network network;
  private final WatchNews news;
  private final Map<String, Held> held = new TreeMap<>();
  private final Deque<String> round = new ArrayDeque<>();
  private final Set<String> unproven = new LinkedHashSet<>();
  private final Set<String> urgent = new LinkedHashSet<>();
  private final List<WatchSolve> solves = new ArrayList<>();
  private int turn;

  // A round that is paused must see what came in the pause, and so must the round after it.
  private PendingChanges sinceLastRound;
  private PendingChanges sinceThisRound;

  Watches(Engine engine) {
    this.engine = engine;
    network = engine.network();
    news = new WatchNews(network);
    sinceLastRound = new PendingChanges(network);
    sinceThisRound = new PendingChanges(network);
    network.listen(new Listener());
  }

  /** Begins to open a watch. One with this id goes on until {@link #finish} replaces it. */
  public WatchSolve beginOpen(String id, Request request) {
    return begin(id, request, null);
  }

  /** Begins the full solve that has waited longest. Call it only while {@link #hasUnsettled}. */
  public WatchSolve beginSettle() {
    boolean urgentTurn = unproven.isEmpty() || (hasUrgent() && ++turn % URGENT_TURNS != 0);
    String id = (urgentTurn ? urgent : unproven).iterator().next();
    dequeue(id);
    Held entry = Objects.requireNonNull(held.get(id));
    return begin(id, entry.watch.request(), entry.latest);
  }

  /**
   * Takes a solve's answer, and brings it up to date with what has changed since. There is always
   * an update for an opening, and none for a watch that has been closed or replaced.
   */
  public Optional<Update> finish(WatchSolve solve, Answer solved) {
    boolean wanted = solves.remove(solve);
    Request request = solve.remaining;
    boolean fresh = !solve.since.mayAffect(request, solved);
    Optional<Answer> current = fresh ? Optional.of(solved) : caughtUp(request, solved, solve.since);
    String id = solve.id();
    Held entry = held.get(id);
    Optional<Update> update;
    if (solve.previous() == null) {
      Answer answer = current.orElseGet(() -> engine.solvers().open(request));
      close(id);
      update =
          Optional.of(publish(id, request, entry == null ? answer : entry.watch.answer(), answer));
    } else if (!wanted || entry == null) {
      return Optional.empty();
    } else if (current.isEmpty() || hasMovedOn(entry, solve, current.get())) {
      queue(id, entry.outdated);
      return Optional.empty();
    } else {
      update = adopt(entry, current.get(), current.get() == solved);
    }
    if (!fresh) {
      current.ifPresent(answer -> queueIfImprovable(id, request, solved, answer));
    }
    return update;
  }

  /** Gives up a solve. A watch that was being settled queues again. */
  public void abandon(WatchSolve solve) {
    if (solves.remove(solve) && solve.previous() != null) {
      queue(solve.id(), true);
    }
  }

  /** Takes up a stored watch, whose answer may be out of date. */
  public void resume(Watch watch) {
    held.put(watch.id(), new Held(watch, watch.answer(), null, watch.overdue()));
    sinceLastRound.noteEverything();
    if (watch.overdue()) {
      queue(watch.id(), true);
    }
  }

  /** Says whether there was such a watch. */
  public boolean close(String id) {
    dequeue(id);
    solves.removeIf(solve -> solve.previous() != null && solve.id().equals(id));
    return held.remove(id) != null;
  }

  /** Has a watch publish its answer again, and returns it as it must now be stored. */
  public Optional<Watch> repeat(String id) {
    return Optional.ofNullable(held.get(id)).map(entry -> makeOverdue(entry.watch.asOverdue()));
  }

  /** Takes an erased person out of every watch, and returns those that must be stored again. */
  public List<Watch> erase(Predicate<String> erased) {
    for (WatchSolve solve : solves) {
      solve.remaining = Watch.without(solve.remaining, erased);
      solve.since.noteEverything();
    }
    return all().stream()
        .filter(watch -> watch.names(erased))
        .map(watch -> makeOverdue(watch.without(erased)))
        .toList();
  }

  public boolean isOpen(String id) {
    return held.containsKey(id);
  }

  public int size() {
    return held.size();
  }

  public List<Watch> all() {
    return held.values().stream().map(Held::watch).toList();
  }

  /** Whether some watch has not yet been checked against every change. */
  public boolean isBehind() {
    return isInRound() || (!held.isEmpty() && !sinceLastRound.isEmpty());
  }

  public boolean isInRound() {
    return !round.isEmpty();
  }

  /** Whether a full solve is waiting to begin. */
  public boolean hasUnsettled() {
    return hasUrgent() || !unproven.isEmpty();
  }

  /** Whether a result waits for such a solve. */
  public boolean hasUrgent() {
    return !urgent.isEmpty();
  }

  /** The watch that {@link #checkNext} will look at. */
  public String nextToCheck() {
    return (isInRound() ? round : held.keySet()).iterator().next();
  }

  /** Checks the next watch. Call it only while {@link #isBehind}. */
  public Optional<Update> checkNext() {
    if (round.isEmpty()) {
      round.addAll(held.keySet());
      sinceThisRound.clear();
    }
    // It stays in the round if its check throws.
    Optional<Update> update = Optional.ofNullable(held.get(round.element())).flatMap(this::check);
    round.remove();
    if (round.isEmpty()) {
      PendingChanges seen = sinceLastRound;
      sinceLastRound = sinceThisRound;
      sinceThisRound = seen;
    }
    return update;
  }

  void note(Change change) {
    forEachPending(pending -> pending.note(change));
  }

  private WatchSolve begin(String id, Request request, @Nullable Answer previous) {
    WatchSolve solve = new WatchSolve(id, request, previous, new PendingChanges(network));
    solves.add(solve);
    return solve;
  }

  private Optional<Update> check(Held entry) {
    String id = entry.watch.id();
    Request request = entry.watch.request();
    if (entry.outdated || !sinceLastRound.mayAffect(request, entry.latest)) {
      return Optional.empty();
    }
    Optional<Answer> checked =
        VerifiedSolvers.isBest(request)
            ? engine.solvers().check(request, entry.latest, sinceLastRound.changes)
            : Optional.empty();
    if (checked.isEmpty()) {
      held.put(id, new Held(entry.watch, entry.latest, entry.basis, true));
      queue(id, true);
      return Optional.empty();
    }
    queueIfImprovable(id, request, entry.latest, checked.get());
    return checked
        .filter(answer -> answer != entry.latest)
        .flatMap(answer -> adopt(entry, answer, false));
  }

  /**
   * An answer made true of the network as it is, unless that takes a full solve. The paper's "no
   * team" is let through, or steady events could keep it back for ever.
   */
  private Optional<Answer> caughtUp(Request request, Answer solved, PendingChanges since) {
    if (VerifiedSolvers.isBest(request)) {
      return engine.solvers().check(request, solved, since.changes);
    }
    return solved instanceof Answer.Found found
        ? CurrentTeam.of(network, request, found.team()).map(Answer.Found::unbounded)
        : Optional.of(solved);
  }

  /** Whether checks have meanwhile given the watch another team, which the solve did not beat. */
  private static boolean hasMovedOn(Held entry, WatchSolve solve, Answer solved) {
    List<String> members = Watch.members(entry.latest);
    return !entry.outdated
        && entry.latest instanceof Answer.Found latest
        && !members.equals(Watch.members(Objects.requireNonNull(solve.previous())))
        && !members.equals(Watch.members(solved))
        && !(solved instanceof Answer.Found found && found.team().isDenserThan(latest.team()));
  }

  private Optional<Update> adopt(Held entry, Answer answer, boolean settled) {
    Watch watch = entry.watch;
    if (watch.overdue() || news.isNews(watch, entry.basis, answer, settled)) {
      return Optional.of(publish(watch.id(), watch.request(), watch.answer(), answer));
    }
    held.put(
        watch.id(),
        new Held(
            watch,
            news.withPublishedTeams(watch, answer),
            entry.basis == null ? news.basisOf(watch.answer()) : entry.basis,
            false));
    return Optional.empty();
  }

  private Update publish(String id, Request request, Answer previous, Answer answer) {

    Watch watch = new Watch(id, request, answer, Watch.onlyIn(previous, answer, network), false);
    held.put(id, new Held(watch, answer, news.basisOf(answer), false));
    return new Update(watch, Watch.onlyIn(answer, previous, network));
  }

  private Watch makeOverdue(Watch watch) {
    held.put(watch.id(), new Held(watch, watch.answer(), null, true));
    queue(watch.id(), true);
    return watch;
  }

  /**
   * After changes that no full solve has seen. A check that finds nothing new gives back the very
   * same answer, and never looks for alternatives.
   */
  private void queueIfImprovable(String id, Request request, Answer before, Answer after) {
    if (!VerifiedSolvers.isBest(request)) {
      queue(id, true);
    } else if ((after != before && !BestSolver.isProven(after))
        || (after instanceof Answer.Found found
            && found.alternatives().size() < request.alternatives())) {
      queue(id, false);
    }
  }

  /** A solve that is under way sees every change, and its end decides whether another is needed. */
  private void queue(String id, boolean isUrgent) {
    if (solves.stream().anyMatch(solve -> solve.previous() != null && solve.id().equals(id))) {
      return;
    }
    if (isUrgent) {
      unproven.remove(id);
      urgent.add(id);
    } else if (!urgent.contains(id)) {
      unproven.add(id);
    }
  }

  private void dequeue(String id) {
    urgent.remove(id);
    unproven.remove(id);
  }

  private void forEachPending(Consumer<PendingChanges> action) {
    if (!held.isEmpty() || isInRound()) {
      action.accept(sinceLastRound);
    }
    if (isInRound()) {
      action.accept(sinceThisRound);
    }
    for (WatchSolve solve : solves) {
      action.accept(solve.since);
    }
  }

  private final class Listener implements GraphListener {
    @Override
    public void tieChanged(int person, int other, int tie, long oldWeight, long newWeight) {
      if (!held.isEmpty() || !solves.isEmpty()) {
        forEachPending(pending -> pending.tieChanged(person, other, tie, oldWeight, newWeight));
      }
    }

    @Override
    public void personChanged(int person) {
      forEachPending(pending -> pending.personChanged(person));
    }

    @Override
    public void bookingChanged(int person, Days days) {
      forEachPending(pending -> pending.bookingChanged(person, days));
    }

    @Override
    public void spellingChanged() {
      forEachPending(PendingChanges::spellingChanged);
    }
  }
}
