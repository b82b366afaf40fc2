package dev.muster.teams.plan;

import dev.muster.network.Network;
import dev.muster.teams.Answer;
import dev.muster.teams.FormedTeam;
import dev.muster.teams.Request;
import dev.muster.teams.RoleNeed;
import dev.muster.teams.Solver;
import dev.muster.teams.TeamWriteUp;
import dev.muster.teams.Wording;
import dev.muster.teams.best.BestSolver;
import dev.muster.teams.best.TeamExplanation;
import dev.muster.teams.best.model.StepBudget;
import dev.muster.teams.plan.model.Assignment;
import dev.muster.teams.plan.model.PlanProblem;
import dev.muster.teams.plan.model.PlannedSeat;
import dev.muster.teams.plan.model.PlannedTeam;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.IntStream;

/** Turns a plan's seats into its answer, and an answer's teams back into seats. */
final class PlanWriteUp {
  private final Network network;
  private final Plan plan;
  private final Assignment staffing;
  private final LeftOutTeams leftOut;

  PlanWriteUp(Network network, Plan plan, Assignment staffing, Solver single, StepBudget steps) {
    this.network = network;
    this.plan = plan;
    this.staffing = staffing;
    leftOut = new LeftOutTeams(network, plan, staffing, single, steps);
  }

  /** Who sits in each seat; {@link Assignment#NOBODY} for someone who no longer fits any. */
  static int[] members(PlanProblem problem, Request request, FormedTeam team) {
    return request.roles().stream()
        .flatMapToInt(
            role ->
                IntStream.concat(
                        team.members().stream()
                            .filter(member -> role.name().equals(member.role()))
                            .mapToInt(member -> problem.people.find(member.person())),
                        IntStream.generate(() -> Assignment.NOBODY))
                    .limit(role.count()))
        .toArray();
  }

  /** Gives a team's members the seats with the highest sum of levels, if their time allows it. */
  void seatByLevels(PlannedTeam team) {
    Request request = plan.teams().get(team.index());
    int[] people =
        Arrays.stream(staffing.members(team)).map(staffing.problem.people::inNetwork).toArray();
    int mark = staffing.mark();
    staffing.vacate(team);
    staffing.trySeat(
        members(staffing.problem, request, TeamWriteUp.of(network, request, people)), team);
    if (!staffing.isFull(team)) {
      staffing.undoTo(mark);
    }
  }

  PlanAnswer answer(double bound, Predicate<PlannedTeam> isProven, Assignment oneByOne) {
    List<Answer> teams = new ArrayList<>();
    List<String> undecided = new ArrayList<>();
    for (PlannedTeam team : staffing.problem.teams) {
      Answer answer =
          staffing.isFull(team) ? found(team) : leftOut.explain(team, isProven.test(team));
      teams.add(answer);
      if (answer instanceof Answer.NoTeam && !BestSolver.isProven(answer)) {
        undecided.add(plan.ids().get(team.index()));
      }
    }
    List<String> warnings =
        undecided.isEmpty()
            ? List.of()
            : List.of(
                "It is not proven that no plan can also staff %s."
                    .formatted(Wording.list(undecided)));
    double density = new PlanAnswer(teams, bound, false, 0, 0, warnings).density();
    boolean closed = bound <= staffing.density();
    return new PlanAnswer(
        teams,
        closed ? density : bound,
        closed && undecided.isEmpty(),
        oneByOne.staffed().size(),
        oneByOne.density(),
        warnings);
  }

  private Answer found(PlannedTeam team) {
    Request request = plan.teams().get(team.index());
    FormedTeam formed = seated(network, request, staffing, team);
    return new Answer.Found(
        formed,
        team.size(),
        null,
        false,
        List.of(),
        BestSolver.warnings(network, request),
        TeamExplanation.of(network, formed));
  }

  /** The same people in the same seats as they stand now, unless one can no longer be in a team. */
  static Optional<FormedTeam> remeasure(Network network, Request request, FormedTeam team) {
    int[] people =
        network.findPeople(team.people().stream()).filter(network::isEligible).distinct().toArray();
    List<String> roles = request.roles().stream().map(RoleNeed::name).toList();
    int[] seats =
        team.members().stream().mapToInt(member -> roles.indexOf(member.role())).toArray();
    return people.length == team.size()
        ? Optional.of(TeamWriteUp.seated(network, request, people, seats))
        : Optional.empty();
  }

  /** Those who sit in a team, which need not be full. */
  static FormedTeam seated(
      Network network, Request request, Assignment staffing, PlannedTeam team) {
    List<PlannedSeat> taken =
        team.seats().stream().filter(seat -> staffing.holder(seat) != Assignment.NOBODY).toList();
    return TeamWriteUp.seated(
        network,
        request,
        taken.stream().mapToInt(staffing::holder).map(staffing.problem.people::inNetwork).toArray(),
        taken.stream().mapToInt(seat -> seat.role().index).toArray());
  }
}
