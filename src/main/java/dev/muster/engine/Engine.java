package dev.muster.engine;

import dev.muster.layers.Layers;
import dev.muster.network.Change;
import dev.muster.network.Network;
import dev.muster.network.storage.Image;
import dev.muster.teams.Answer;
import dev.muster.teams.NoTeamReason;
import dev.muster.teams.Request;
import dev.muster.teams.best.StandIn;
import dev.muster.teams.plan.Plan;
import dev.muster.teams.plan.PlanAnswer;
import dev.muster.teams.plan.PlanVerifier;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * One network as a state machine: a change or a request goes in, and answers come out. It has one
 * writer, takes no lock and reads no clock. The topology and {@code --from} both drive it.
 */
public final class Engine {
  private final Network network;
  private final Layers layers;
  private final Consumer<RuntimeException> onFault;
  private final VerifiedSolvers solvers;
  private final Watches watches;
  private long version;

  /** An engine that throws when a solver is at fault. */
  public Engine() {
    this(
        fault -> {
          throw fault;
        });
  }

  /**
   * An engine that reports a solver's fault and answers {@link NoTeamReason.ReasonCode#NOT_FOUND}.
   */
  public Engine(Consumer<RuntimeException> onFault) {
    this(new Network(), Layers::new, onFault);
  }

  private Engine(
      Network network, Function<Network, Layers> layersOf, Consumer<RuntimeException> onFault) {
    this.network = network;
    this.layers = layersOf.apply(network);
    this.onFault = onFault;
    solvers = new VerifiedSolvers(network, layers, onFault);
    watches = new Watches(this);
  }

  /**
   * Applies a change and says whether it changed anything.
   *
   * @throws dev.muster.network.RefusedChangeException if the network cannot take it
   */
  public boolean apply(Change change) {
    boolean changed = network.apply(change);
    if (changed) {
      version++;
      watches.note(change);
    }
    return changed;
  }

  /** The engine as it stands, for reading and solving while this one goes on. It has no watches. */
  public Engine snapshot() {
    return at(network.snapshot(), layers::snapshot);
  }

  /** As {@link Network#transfer}, with the layers. */
  public void transfer(Image image) {
    network.transfer(image);
    layers.transfer(image);
  }

  /** For a snapshot: the same network with solvers of its own, for one thread to use. */
  public Engine reader(Runnable checkpoint) {
    Engine reader = at(network, same -> layers);
    reader.onCheckpoint(checkpoint);
    return reader;
  }

  /**
   * Searches run this now and then. It may throw {@link dev.muster.teams.SearchStoppedException} to
   * end one.
   */
  public void onCheckpoint(Runnable checkpoint) {
    solvers.onCheckpoint(checkpoint);
  }

  /**
   * The changes that book a team, which was found now or on a snapshot. Empty if there is no team,
   * or if it no longer fits; an empty list if it is booked so already.
   */
  public Optional<List<Change>> bookingChanges(Request request, Answer answer, boolean tentative) {
    return answer instanceof Answer.Found found
        ? CurrentTeam.of(network, request, found.team())
            .map(team -> new TeamBooking(network, tentative).add(request, team).changes())
        : Optional.empty();
  }

  /** A verified answer. */
  public Answer solve(Request request) {
    return solvers.solve(request);
  }

  /** Why the request's options contradict each other, if they do. */
  public Optional<String> conflict(Request request) {
    return solvers.conflict(request);
  }

  /** Why the options of one of a plan's teams contradict each other, if they do. */
  public Optional<String> conflict(Plan plan) {
    return IntStream.range(0, plan.teams().size())
        .boxed()
        .flatMap(
            i ->
                conflict(plan.teams().get(i))
                    .map(why -> "team '" + plan.ids().get(i) + "': " + why)
                    .stream())
        .findFirst();
  }

  /**
   * A verified plan. Given an earlier answer, it mends that one and moves as few people as it can.
   */
  public PlanAnswer plan(Plan plan, @Nullable PlanAnswer previous) {
    return solvers.plan(plan, previous);
  }

  /** Whether a team of an earlier answer is no longer valid, or an open one can now be staffed. */
  public boolean needsMending(Plan plan, PlanAnswer answer) {
    return solvers.needsMending(plan, answer);
  }

  /**
   * As for one team: the changes that book all of a plan's staffed teams, unless one no longer
   * fits.
   */
  public Optional<List<Change>> bookingChanges(Plan plan, PlanAnswer answer, boolean tentative) {
    if (!PlanVerifier.stillFits(network, plan, answer)) {
      return Optional.empty();
    }
    TeamBooking booking = new TeamBooking(network, tentative);
    for (int i = 0; i < plan.teams().size(); i++) {
      if (answer.teams().get(i) instanceof Answer.Found found) {
        booking.add(plan.teams().get(i), found.team());
      }
    }
    return Optional.of(booking.changes());
  }

  /**
   * Why a plan is not to be booked at all, if so. Naming everyone in a team books a plan that is on
   * the screen, which must not come out as a part of it.
   */
  public Optional<String> bookingRefusal(Plan plan, PlanAnswer answer) {
    if (answer.staffed() == 0) {
      return Optional.of("Nothing is booked, since no team is staffed.");
    }
    return IntStream.range(0, plan.teams().size())
        .filter(
            i ->
                answer.teams().get(i) instanceof Answer.NoTeam
                    && plan.teams().get(i).include().size() >= plan.teams().get(i).seats())
        .mapToObj(
            i ->
                "Nothing is booked, since '"
                    + plan.ids().get(i)
                    + "' names all of its members and cannot have them.")
        .findFirst();
  }

  /**
   * The best replacements for someone who leaves a team.
   *
   * @throws IllegalArgumentException if the leaver is not in the team, or a member is unknown
   */
  public List<StandIn> standIns(Request request, String leaver, List<String> team, int limit) {
    return solvers.standIns(request, leaver, team, limit);
  }

  /** How many changes the network has applied. */
  public long version() {
    return version;
  }

  /** Goes on counting from a stored version, or from that of the network which this one copies. */
  public void resumeAt(long storedVersion) {
    version = storedVersion;
  }

  /** For reading. Changes go through {@link #apply}. */
  public Network network() {
    return network;
  }

  public Layers layers() {
    return layers;
  }

  public Watches watches() {
    return watches;
  }

  VerifiedSolvers solvers() {
    return solvers;
  }

  private Engine at(Network frozen, Function<Network, Layers> layersOf) {
    Engine copy = new Engine(frozen, layersOf, onFault);
    copy.version = version;
    return copy;
  }
}
