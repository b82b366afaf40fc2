package dev.muster.teams.plan.staffing;

import static dev.muster.teams.plan.model.Assignment.NOBODY;

import dev.muster.teams.best.model.StepBudget;
import dev.muster.teams.plan.model.Assignment;
import dev.muster.teams.plan.model.PlannedRole;
import dev.muster.teams.plan.model.PlannedSeat;
import dev.muster.teams.plan.model.PlannedTeam;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.PrimitiveIterator;
import java.util.stream.IntStream;

/**
 * Tries every way to fill some teams' seats, the seat with the fewest candidates first. It decides
 * what chains and flows cannot, such as budgets, mixed shares and dates, if its steps last.
 */
final class SeatBacktracking {
  /** A seat with this many candidates is not urgent, so counting stops there. */
  private static final int PLENTY = 6;

  private final Assignment plan;
  private final Assignment before;
  private final List<PlannedSeat> seats;
  private final StepBudget steps;
  private final CandidateOrder order;

  /** Who has been tried in a role. Its seats are alike, so they would fail in the others too. */
  private final Map<PlannedRole, BitSet> tried = new HashMap<>();

  private SeatBacktracking(Assignment plan, List<PlannedTeam> teams, StepBudget steps) {
    this.plan = plan;
    this.steps = steps;
    before = new Assignment(plan.problem);
    before.copy(plan);
    seats = teams.stream().flatMap(team -> team.seats().stream()).toList();
    order = new CandidateOrder(plan, steps);
  }

  /** Seats the teams anew, with people where they are if it can. A failure leaves them empty. */
  static boolean fill(Assignment plan, List<PlannedTeam> teams, StepBudget steps) {
    SeatBacktracking search = new SeatBacktracking(plan, teams, steps);
    teams.forEach(plan::vacate);
    return search.fillRest();
  }

  private boolean fillRest() {
    PlannedSeat urgent = null;
    int fewest = PLENTY + 1;
    for (PlannedSeat seat : seats) {
      int candidates = plan.holder(seat) == NOBODY ? count(seat, Math.min(fewest, PLENTY)) : fewest;
      if (candidates < fewest) {
        fewest = candidates;
        urgent = seat;
      }
    }
    return urgent == null || (fewest > 0 && branch(urgent));
  }

  private boolean branch(PlannedSeat seat) {
    BitSet failed = triedIn(seat.role());
    IntList failedHere = new IntArrayList();
    int mark = plan.mark();
    PrimitiveIterator.OfInt people =
        IntStream.concat(IntStream.of(before.holder(seat)), order.of(seat)).iterator();
    while (people.hasNext() && !steps.areSpent()) {
      int person = people.nextInt();
      steps.take(Assignment.STEPS_TO_ASK);
      if (person != NOBODY && !failed.get(person) && plan.trySeat(person, seat)) {
        if (fillRest()) {
          return true;
        }
        plan.undoTo(mark);
        failed.set(person);
        failedHere.add(person);
      }
    }
    failedHere.forEach((int person) -> failed.clear(person));
    return false;
  }

  private int count(PlannedSeat seat, int enough) {
    PlannedRole role = seat.role();
    BitSet failed = triedIn(role);
    int count = 0;
    for (int person = role.candidateFrom(0);
        person != NOBODY && count < enough;
        person = role.candidateFrom(person + 1)) {
      steps.take(Assignment.STEPS_TO_ASK);
      count += !failed.get(person) && plan.allows(person, seat) ? 1 : 0;
    }
    return count;
  }

  private BitSet triedIn(PlannedRole role) {
    return tried.computeIfAbsent(role, unused -> new BitSet());
  }
}
