package dev.muster.teams.plan.search;

import static dev.muster.teams.plan.model.Assignment.NOBODY;

import dev.muster.teams.best.model.StepBudget;
import dev.muster.teams.plan.model.Assignment;
import dev.muster.teams.plan.model.PlanPeople;
import dev.muster.teams.plan.model.PlannedRole;
import dev.muster.teams.plan.model.PlannedTeam;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;

/** The people whom a search for one team can still take, with the ties among them alone. */
final class PricedCandidates {
  /** Their numbers in the plan. */
  final int[] people;

  /** The roles that each fits, as {@link RoleMatching} counts them. */
  final long[] roles;

  /** What each adds for certain: their ties to those who are chosen, less their price. */
  final double[] gains;

  /** The most that each can add, as {@link #rate} last found it. */
  final double[] potentials;

  final boolean[] open;
  private final int[][] colleagues;

  /** What each tie adds to the density, heaviest first. */
  private final double[][] densities;

  private PricedCandidates(int[] people) {
    this.people = people;
    roles = new long[people.length];
    gains = new double[people.length];
    potentials = new double[people.length];
    open = new boolean[people.length];
    Arrays.fill(open, true);
    colleagues = new int[people.length][];
    densities = new double[people.length][];
  }

  /** Everyone who fits a role and has the time for it, at the price of their least share. */
  static PricedCandidates of(
      Assignment assignment, PlannedTeam team, SeatPrices prices, StepBudget steps) {
    PlanPeople all = assignment.problem.people;
    long[] roles = new long[all.count()];
    int[] leastShares = new int[all.count()];
    IntArrayList fitting = new IntArrayList();
    for (PlannedRole role : team.roles()) {
      for (int person = role.candidateFrom(0);
          person != NOBODY;
          person = role.candidateFrom(person + 1)) {
        steps.take(Assignment.STEPS_TO_ASK);
        if (assignment.hasTime(person, team, role.share)) {
          boolean isNew = roles[person] == 0;
          if (isNew) {
            fitting.add(person);
          }
          leastShares[person] = isNew ? role.share : Math.min(role.share, leastShares[person]);
          roles[person] |= RoleMatching.bit(role);
        }
      }
    }
    PricedCandidates found = new PricedCandidates(fitting.toIntArray());
    int[] places = places(found.people, all.count(), steps);
    for (int place = 0; place < found.people.length; place++) {
      int person = found.people[place];
      found.roles[place] = roles[person];
      found.gains[place] = -prices.of(person, team) * leastShares[person];
      found.copyTies(
          place,
          all.colleagues(person),
          all.weights(person),
          PlanPeople.density(1, team),
          places,
          steps);
    }
    return found;
  }

  /** Some of these candidates, so that their lists of ties are short again. */
  PricedCandidates only(int[] kept, StepBudget steps) {
    PricedCandidates part =
        new PricedCandidates(Arrays.stream(kept).map(old -> people[old]).toArray());
    int[] places = places(kept, people.length, steps);
    for (int place = 0; place < kept.length; place++) {
      int old = kept[place];
      part.roles[place] = roles[old];
      part.gains[place] = gains[old];
      part.copyTies(place, colleagues[old], densities[old], 1, places, steps);
    }
    return part;
  }

  private static int[] places(int[] kept, int among, StepBudget steps) {
    steps.take(among / Assignment.STEPS_TO_ASK);
    int[] places = new int[among];
    Arrays.fill(places, NOBODY);
    for (int place = 0; place < kept.length; place++) {
      places[kept[place]] = place;
    }
    return places;
  }

  private void copyTies(
      int place, int[] others, double[] ties, double scale, int[] places, StepBudget steps) {
    steps.take(2L * (Assignment.STEPS_TO_ASK + others.length));
    int count = 0;
    for (int other : others) {
      count += places[other] == NOBODY ? 0 : 1;
    }
    colleagues[place] = new int[count];
    densities[place] = new double[count];
    for (int i = 0, next = 0; next < count; i++) {
      if (places[others[i]] != NOBODY) {
        colleagues[place][next] = places[others[i]];
        densities[place][next++] = ties[i] * scale;
      }
    }
  }

  /** Each candidate gets half of their heaviest ties to as many others as can join with them. */
  void rate(int[] list, int count, int seatsLeft, StepBudget steps) {
    long read = count;
    for (int at = 0; at < count; at++) {
      int candidate = list[at];
      int[] others = colleagues[candidate];
      double[] ties = densities[candidate];
      double sum = 0;
      int i = 0;
      for (int wanted = seatsLeft - 1; wanted > 0 && i < others.length; i++) {
        if (open[others[i]]) {
          sum += ties[i];
          wanted--;
        }
      }
      read += i;
      potentials[candidate] = gains[candidate] + sum / 2;
    }
    steps.take(read);
  }

  /** Counts a candidate as chosen, or with a sign of -1 takes that back. */
  void choose(int candidate, int sign, StepBudget steps) {
    int[] others = colleagues[candidate];
    steps.take(others.length);
    for (int i = 0; i < others.length; i++) {
      gains[others[i]] += sign * densities[candidate][i];
    }
  }
}
