package dev.muster.teams.plan.search;

import static dev.muster.teams.plan.model.Assignment.NOBODY;

import dev.muster.teams.best.model.StepBudget;
import dev.muster.teams.plan.model.Assignment;
import dev.muster.teams.plan.model.PlannedSeat;
import dev.muster.teams.plan.model.PlannedTeam;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * Branch and bound on one empty team, whose worth is its density less its members' prices. It seats
 * every team that is worth more than a threshold, among the people whom the other teams leave.
 *
 * <p>A team is worth at most the sum of its members' {@linkplain PricedCandidates#rate potentials}.
 * The sets of people who can be seated together form a matroid, so taking the highest potential
 * that still fits, seat after seat, gives the highest such sum.
 */
final class PricedTeamSearch {
  /** Is shown each team while it is seated. */
  interface TeamVisitor {
    /** The worth to beat. It may rise during the search. */
    double threshold();

    void visit(double worth);
  }

  /** Lists of ties are copied anew when only one in this many of their people is left. */
  private static final int SPARSE = 4;

  private final Assignment assignment;
  private final PlannedTeam team;
  private final SeatPrices prices;
  private final StepBudget steps;
  private final TeamVisitor visitor;
  private final IntArrayList chosen = new IntArrayList();
  private final int leastShare;
  private final boolean sharesDiffer;
  private double ceiling = Double.NEGATIVE_INFINITY;

  private PricedTeamSearch(
      Assignment assignment,
      PlannedTeam team,
      SeatPrices prices,
      StepBudget steps,
      TeamVisitor visitor) {
    this.assignment = assignment;
    this.team = team;
    this.prices = prices;
    this.steps = steps;
    this.visitor = visitor;
    leastShare = team.roles().stream().mapToInt(role -> role.share).min().orElseThrow();
    sharesDiffer = team.roles().stream().anyMatch(role -> role.share != leastShare);
  }

  /** Returns a worth that no team exceeds: the last threshold, unless the steps ran out. */
  static double run(
      Assignment assignment,
      PlannedTeam team,
      SeatPrices prices,
      StepBudget steps,
      TeamVisitor visitor) {
    PricedTeamSearch search = new PricedTeamSearch(assignment, team, prices, steps, visitor);
    search.start();
    return Math.max(search.ceiling, visitor.threshold());
  }

  private void start() {
    PricedCandidates candidates = PricedCandidates.of(assignment, team, prices, steps);
    RoleMatching matching = new RoleMatching(team);
    double worth = 0;
    for (int person : team.included()) {
      int place = IntArrayList.wrap(candidates.people).indexOf(person);
      if (place < 0
          || (candidates.roles[place] & matching.open()) == 0
          || chosen.size() == team.size()) {
        return;
      }
      worth += candidates.gains[place];
      matching.add(candidates.roles[place]);
      candidates.open[place] = false;
      candidates.choose(place, 1, steps);
      chosen.add(person);
    }
    int[] list =
        IntStream.range(0, candidates.people.length)
            .filter(place -> candidates.open[place])
            .toArray();
    branch(candidates, list, matching, worth);
  }

  private void branch(
      PricedCandidates candidates, int[] list, RoleMatching matching, double worth) {
    int seatsLeft = team.size() - chosen.size();
    if (seatsLeft == 0) {
      seatChosen(worth);
      return;
    }
    long money =
        team.budget() - chosen.intStream().mapToLong(assignment.problem.people::cost).sum();
    int count = list.length;
    while (count >= seatsLeft) {
      candidates.rate(list, count, seatsLeft, steps);
      double bound = worth + highestSum(candidates, list, count, matching);
      if (bound <= visitor.threshold()) {
        break;
      }
      if (steps.areSpent()) {
        ceiling = Math.max(ceiling, bound);
        break;
      }
      // Someone else could at best take the place of the weakest who was counted.
      double needed = visitor.threshold() - bound + candidates.potentials[list[seatsLeft - 1]];
      int before = count;
      for (int at = count - 1; at >= 0; at--) {
        int candidate = list[at];
        if (candidates.potentials[candidate] <= needed
            || (candidates.roles[candidate] & matching.open()) == 0
            || (team.hasBudget()
                && assignment.problem.people.cost(candidates.people[candidate]) > money)) {
          close(candidates, list, at, --count);
        }
      }
      if (seatsLeft > 2 && count < candidates.people.length / SPARSE) {
        PricedCandidates part = candidates.only(Arrays.copyOf(list, count), steps);
        branch(part, IntStream.range(0, count).toArray(), matching, worth);
        break;
      }
      if (count >= seatsLeft && before - count <= before / SPARSE) {
        int strongest = close(candidates, list, 0, --count);
        if ((candidates.roles[strongest] & matching.open()) != 0) {
          take(strongest, candidates, Arrays.copyOf(list, count), matching, worth);
        }
      }
    }
    for (int at = count; at < list.length; at++) {
      candidates.open[list[at]] = true;
    }
  }

  private static int close(PricedCandidates candidates, int[] list, int at, int last) {
    int candidate = list[at];
    list[at] = list[last];
    list[last] = candidate;
    candidates.open[candidate] = false;
    return candidate;
  }

  private void take(
      int candidate,
      PricedCandidates candidates,
      int[] others,
      RoleMatching matching,
      double worth) {
    RoleMatching joined = new RoleMatching(matching);
    joined.add(candidates.roles[candidate]);
    chosen.add(candidates.people[candidate]);
    candidates.choose(candidate, 1, steps);
    branch(candidates, others, joined, worth + candidates.gains[candidate]);
    candidates.choose(candidate, -1, steps);
    chosen.popInt();
  }

  /** Moves those whom it counts to the front of the list, strongest first. */
  private double highestSum(
      PricedCandidates candidates, int[] list, int count, RoleMatching seated) {
    RoleMatching matching = new RoleMatching(seated);
    double sum = 0;
    for (int place = 0; place < team.size() - chosen.size(); place++) {
      steps.take(count / 2 + 2L * (Assignment.STEPS_TO_ASK + team.size()));
      long open = matching.open();
      int best = NOBODY;
      double highest = Double.NEGATIVE_INFINITY;
      for (int at = place; at < count; at++) {
        if (candidates.potentials[list[at]] > highest && (candidates.roles[list[at]] & open) != 0) {
          highest = candidates.potentials[list[at]];
          best = at;
        }
      }
      if (best == NOBODY) {
        return Double.NEGATIVE_INFINITY;
      }
      int candidate = list[best];
      list[best] = list[place];
      list[place] = candidate;
      matching.add(candidates.roles[candidate]);
      sum += highest;
    }
    return sum;
  }

  private void seatChosen(double worth) {
    if (worth > visitor.threshold()) {
      double density = worth;
      for (int person : chosen) {
        density += prices.of(person, team) * leastShareOf(person);
      }
      if (!seatFrom(0, density) && steps.areSpent()) {
        ceiling = Math.max(ceiling, worth);
      }
    }
  }

  private int leastShareOf(int person) {
    return !sharesDiffer
        ? leastShare
        : team.roles().stream()
            .filter(role -> role.fits(person))
            .mapToInt(role -> role.share)
            .min()
            .orElseThrow();
  }

  /** Says whether one seating was enough: with equal shares, all are alike to the other teams. */
  private boolean seatFrom(int next, double density) {
    if (next == chosen.size()) {
      double worth = density - prices.of(assignment.members(team), team);
      if (worth > visitor.threshold()) {
        visitor.visit(worth);
      }
      return !sharesDiffer;
    }
    int triedRole = -1;
    for (PlannedSeat seat : team.seats()) {
      if (assignment.holder(seat) == NOBODY
          && seat.role().index != triedRole
          && !steps.areSpent()) {
        triedRole = seat.role().index;
        steps.take(4L * Assignment.STEPS_TO_ASK);
        int mark = assignment.mark();
        boolean done = assignment.trySeat(chosen.getInt(next), seat) && seatFrom(next + 1, density);
        assignment.undoTo(mark);
        if (done) {
          return true;
        }
      }
    }
    return false;
  }
}
