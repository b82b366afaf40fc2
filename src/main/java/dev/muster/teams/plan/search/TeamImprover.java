package dev.muster.teams.plan.search;

import static dev.muster.teams.plan.model.Assignment.NOBODY;

import dev.muster.teams.best.model.StepBudget;
import dev.muster.teams.plan.model.Assignment;
import dev.muster.teams.plan.model.PlanPeople;
import dev.muster.teams.plan.model.PlannedRole;
import dev.muster.teams.plan.model.PlannedSeat;
import dev.muster.teams.plan.model.PlannedTeam;
import dev.muster.teams.plan.model.TiesToTeam;
import it.unimi.dsi.fastutil.ints.IntList;

/**
 * Local search on one team, among the people whom the other teams leave: fills its empty seats, and
 * replaces one member at a time while that raises its density less its prices.
 */
public final class TeamImprover {
  /** Less than any real gain, and more than the rounding of one. */
  static final double TOLERANCE = 1e-9;

  /** How many members are tried in an empty seat, unless it would otherwise stay empty. */
  private static final int MOST_MOVES = 6;

  private final Assignment assignment;
  private final StepBudget steps;
  private final TiesToTeam ties;

  // The best newcomer so far, the seat they would take, and what they would add.
  private int newcomer;
  private int newcomersSeat;
  private double gain;

  public TeamImprover(Assignment assignment, StepBudget steps) {
    this.assignment = assignment;
    this.steps = steps;
    ties = new TiesToTeam(assignment.problem.people, steps);
  }

  /** Says whether the team is full. If it is, {@link #density} is its density. */
  public boolean improve(PlannedTeam team, SeatPrices prices) {
    ties.of(assignment.members(team));
    for (PlannedSeat seat : team.seats()) {
      if (assignment.holder(seat) == NOBODY) {
        fill(team, seat, prices, Double.NEGATIVE_INFINITY);
        if (newcomer == NOBODY) {
          return false;
        }
      }
    }
    for (int place = 0, unchanged = 0;
        unchanged < team.size() && !steps.areSpent();
        place = (place + 1) % team.size()) {
      unchanged = replace(team, team.seats().get(place), prices) ? 1 : unchanged + 1;
    }
    return true;
  }

  /** The density of the team that was last improved. */
  public double density(PlannedTeam team) {
    return PlanPeople.density(ties.inside(), team);
  }

  private boolean replace(PlannedTeam team, PlannedSeat seat, SeatPrices prices) {
    int member = assignment.holder(seat);
    int mark = assignment.mark();
    assignment.vacate(seat);
    ties.remove(member);
    fill(team, seat, prices, worth(member, team, seat.role(), prices) + TOLERANCE);
    if (newcomer == NOBODY) {
      assignment.undoTo(mark);
      ties.add(member);
    }
    return newcomer != NOBODY;
  }

  /** The newcomer takes the empty seat, or that of a member who moves over to it. */
  private void fill(PlannedTeam team, PlannedSeat empty, SeatPrices prices, double toBeat) {
    newcomer = NOBODY;
    gain = toBeat;
    lookFor(team, empty, prices, 0);
    PlannedRole tried = empty.role();
    int moves = 0;
    for (PlannedSeat seat : team.seats()) {
      int member = assignment.holder(seat);
      if (member != NOBODY
          && (moves < MOST_MOVES || (newcomer == NOBODY && toBeat == Double.NEGATIVE_INFINITY))
          && seat.role().index != tried.index
          && seat.role().index != empty.role().index
          && empty.role().fits(member)) {
        int mark = assignment.mark();
        assignment.vacate(seat);
        if (assignment.trySeat(member, empty)) {
          tried = seat.role();
          moves++;
          lookFor(team, seat, prices, prices.of(member, team) * (tried.share - empty.role().share));
        }
        assignment.undoTo(mark);
      }
    }
    if (newcomer != NOBODY) {
      PlannedSeat seat = assignment.problem.seats.get(newcomersSeat);
      int mover = assignment.holder(seat);
      assignment.seat(newcomer, seat);
      if (mover != NOBODY) {
        assignment.seat(mover, empty);
      }
      ties.add(newcomer);
    }
  }

  private void lookFor(PlannedTeam team, PlannedSeat seat, SeatPrices prices, double saved) {
    PlannedRole role = seat.role();
    IntList colleagues = ties.colleagues();
    steps.take(4L * Assignment.STEPS_TO_ASK + colleagues.size());
    double perWeight = PlanPeople.density(1, team);
    for (int i = 0; i < colleagues.size(); i++) {
      int person = colleagues.getInt(i);
      if (ties.weightOf(person) * perWeight + saved > gain && role.fits(person)) {
        consider(person, seat, worth(person, team, role, prices) + saved);
      }
    }
    // Someone with no tie adds nothing, so the first one who costs nothing ends the search.
    for (int person = role.candidateFrom(0);
        person != NOBODY && saved > gain;
        person = role.candidateFrom(person + 1)) {
      consider(person, seat, worth(person, team, role, prices) + saved);
    }
  }

  private void consider(int person, PlannedSeat seat, double worth) {
    steps.take(Assignment.STEPS_TO_ASK);
    if (worth > gain && assignment.allows(person, seat)) {
      newcomer = person;
      newcomersSeat = seat.index();
      gain = worth;
    }
  }

  private double worth(int person, PlannedTeam team, PlannedRole role, SeatPrices prices) {
    return PlanPeople.density(ties.weightOf(person), team) - prices.of(person, team) * role.share;
  }
}
