package dev.muster.teams.plan.search;

import dev.muster.teams.best.model.StepBudget;
import dev.muster.teams.plan.model.Assignment;
import dev.muster.teams.plan.model.PlanPeople;
import dev.muster.teams.plan.model.PlannedSeat;
import dev.muster.teams.plan.model.PlannedTeam;
import dev.muster.teams.plan.model.TiesToTeam;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;

/**
 * Makes a plan denser by simulated annealing. In one move a team takes people, whoever has them,
 * and the teams that lose them are mended from those who are free. It takes either one colleague of
 * a member, or a whole team that is worth much at the prices of the bound.
 */
final class PlanAnnealing {
  /** The first temperature, as a part of a team's mean density. */
  private static final double HEAT = 0.06;

  /** How often a team takes a whole known team, and how often one that loses people starts anew. */
  private static final double WHOLE_TEAM = 0.7;

  private static final int MOVES_A_SEAT = 1_000;

  private final Assignment best;
  private final Assignment plan;
  private final List<KnownTeams> known;
  private final KnownTeams[] knownByTeam;
  private final SplittableRandom random;
  private final StepBudget steps;
  private final TeamImprover improver;
  private final double[] densities;
  private final double[] trialDensities;
  private final IntArrayList changed = new IntArrayList();

  /** Keeps the densest plan that it meets in {@code best}. */
  PlanAnnealing(Assignment best, PlanBound bound, SplittableRandom random, StepBudget steps) {
    this.best = best;
    this.random = random;
    this.steps = steps;
    known = bound.known;
    plan = new Assignment(best.problem);
    plan.copy(best);
    improver = new TeamImprover(plan, steps);
    densities = new double[best.problem.teams.size()];
    trialDensities = new double[densities.length];
    knownByTeam = new KnownTeams[densities.length];
    TiesToTeam ties = new TiesToTeam(best.problem.people, steps);
    for (KnownTeams teams : known) {
      teams.sortBy(bound.prices);
      knownByTeam[teams.team.index()] = teams;
      densities[teams.team.index()] =
          PlanPeople.density(ties.of(plan.members(teams.team)).inside(), teams.team);
    }
  }

  /** Ends early if it reaches the goal. */
  void run(double goal) {
    double density = Arrays.stream(densities).sum();
    double highest = density;
    double firstTemperature = HEAT * goal / known.size();
    long allowed = Math.max(1, steps.left());
    long moves = (long) MOVES_A_SEAT * known.stream().mapToInt(teams -> teams.team.size()).sum();
    for (long move = 0;
        move < moves && !steps.areSpent() && highest < goal - TeamImprover.TOLERANCE;
        move++) {
      double temperature =
          firstTemperature * Math.min(1 - (double) move / moves, (double) steps.left() / allowed);
      double gain = tryMove(known.get(random.nextInt(known.size())).team);
      if (gain > temperature * StrictMath.log(random.nextDouble())) {
        changed.forEach((int team) -> densities[team] = trialDensities[team]);
        density += gain;
        plan.forgetHistory();
        if (density > highest + TeamImprover.TOLERANCE) {
          highest = density;
          best.copy(plan);
        }
      } else {
        plan.undoTo(0);
      }
    }
  }

  /** What the move adds to the plan's density; minus infinity if it leaves a seat empty. */
  private double tryMove(PlannedTeam team) {
    changed.clear();
    steps.take(16L * Assignment.STEPS_TO_ASK * team.size());
    if (random.nextDouble() < WHOLE_TEAM) {
      int[] members = promising(team);
      plan.vacate(team);
      for (int place = 0; place < members.length; place++) {
        take(members[place], team.seats().get(place));
      }
    } else {
      takeColleague(team);
    }
    for (int loser : changed) {
      if (random.nextDouble() < WHOLE_TEAM) {
        seatBestLeft(knownByTeam[loser]);
      }
    }
    changed.add(team.index());
    double gain = 0;
    for (int index : changed) {
      PlannedTeam mended = plan.problem.teams.get(index);
      if (!improver.improve(mended, SeatPrices.FREE)) {
        return Double.NEGATIVE_INFINITY;
      }
      trialDensities[index] = improver.density(mended);
      gain += trialDensities[index] - densities[index];
    }
    return gain;
  }

  /**
   * Each member who is taken elsewhere costs a known team their share of its ties, from both ends.
   */
  private void seatBestLeft(KnownTeams teams) {
    PlannedTeam team = teams.team;
    plan.vacate(team);
    int best = 0;
    double highest = Double.NEGATIVE_INFINITY;
    for (int index = 0; index < teams.size(); index++) {
      KnownTeams.Lineup lineup = teams.get(index);
      double left = lineup.density();
      for (int place = 0; place < team.size() && left > highest; place++) {
        steps.take(Assignment.STEPS_TO_ASK / 2);
        if (!plan.hasTime(lineup.members()[place], team, team.seats().get(place).role().share)) {
          left -= 2 * lineup.density() / team.size();
        }
      }
      if (left > highest) {
        highest = left;
        best = index;
      }
    }
    plan.trySeat(teams.get(best).members(), team);
  }

  private int[] promising(PlannedTeam team) {
    KnownTeams teams = knownByTeam[team.index()];
    return teams.get(RandomChoices.early(teams.size(), random)).members();
  }

  private void takeColleague(PlannedTeam team) {
    int[] colleagues =
        plan.problem.people.colleagues(plan.holder(RandomChoices.anySeat(team, random)));
    for (int attempt = 0; attempt < colleagues.length; attempt++) {
      steps.take(Assignment.STEPS_TO_ASK);
      PlannedSeat seat = RandomChoices.anySeat(team, random);
      int person = colleagues[RandomChoices.early(colleagues.length, random)];
      if (seat.role().fits(person) && !IntArrayList.wrap(plan.members(team)).contains(person)) {
        plan.vacate(seat);
        take(person, seat);
        return;
      }
    }
    RandomChoices.startAnew(plan, team, random);
  }

  /** Takes someone from as many other teams as it must. */
  private void take(int person, PlannedSeat seat) {
    PlannedTeam team = plan.problem.teamOf(seat);
    for (int index : plan.seatsOf(person)) {
      PlannedSeat other = plan.problem.seats.get(index);
      if (plan.problem.teamOf(other).overlaps(team)
          && !plan.hasTime(person, team, seat.role().share)) {
        plan.vacate(other);
        if (!changed.contains(other.team())) {
          changed.add(other.team());
        }
      }
    }
    plan.trySeat(person, seat);
  }
}
