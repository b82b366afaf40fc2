package dev.muster.teams.plan.model;

import dev.muster.network.Days;
import dev.muster.teams.best.model.StepBudget;
import dev.muster.teams.plan.model.BookedTime.TakenShare;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.Arrays;
import java.util.List;

/** Who sits in which seat of a plan, and the one rule for who may sit down next. */
public final class Assignment {
  public static final int NOBODY = -1;

  /** What it costs to ask whether someone may sit down, beside reading one tie. */
  public static final int STEPS_TO_ASK = 8;

  public final PlanProblem problem;
  private final int[] holders;

  /** For each person, the seats that they hold. */
  private final int[][] held;

  /** For each team, what its members cost, and the least that its empty seats will. */
  private final long[] costs;

  /** For each team, the empty seats that no included person needs. */
  private final int[] spareSeats;

  /** Pairs of a seat and who sat there before. */
  private final IntArrayList history = new IntArrayList();

  public Assignment(PlanProblem problem) {
    this.problem = problem;
    holders = new int[problem.seats.size()];
    Arrays.fill(holders, NOBODY);
    held = new int[problem.people.count()][];
    Arrays.fill(held, IntArrays.EMPTY_ARRAY);
    costs = new long[problem.teams.size()];
    problem.seats.forEach(seat -> costs[seat.team()] += seat.role().leastCost);
    spareSeats =
        problem.teams.stream().mapToInt(team -> team.size() - team.included().size()).toArray();
  }

  public int holder(PlannedSeat seat) {
    return holders[seat.index()];
  }

  /** Who sits in each of a team's seats. */
  public int[] members(PlannedTeam team) {
    int first = team.seats().get(0).index();
    return Arrays.copyOfRange(holders, first, first + team.size());
  }

  /** The same for every team. */
  public List<int[]> members() {
    return problem.teams.stream().map(this::members).toList();
  }

  /** The numbers of a person's seats, as they are at this moment. */
  public int[] seatsOf(int person) {
    return held[person];
  }

  public boolean isFull(PlannedTeam team) {
    return team.seats().stream().allMatch(seat -> holder(seat) != NOBODY);
  }

  /** The teams that are full. */
  public List<PlannedTeam> staffed() {
    return problem.teams.stream().filter(this::isFull).toList();
  }

  /** The sum of their densities. */
  public double density() {
    TiesToTeam ties = new TiesToTeam(problem.people, new StepBudget(0));
    return staffed().stream()
        .mapToDouble(team -> PlanPeople.density(ties.of(members(team)).inside(), team))
        .sum();
  }

  /** Whether someone may take a seat that is empty. */
  public boolean allows(int person, PlannedSeat seat) {
    PlannedRole role = seat.role();
    PlannedTeam team = problem.teamOf(seat);
    return role.fits(person)
        && costs[seat.team()] - role.leastCost + problem.people.cost(person) <= team.budget()
        && (spareSeats[seat.team()] > 0 || team.included().contains(person))
        && hasTime(person, team, role.share);
  }

  /** Whether someone is not yet in a team, and can give it this share on all its days. */
  public boolean hasTime(int person, PlannedTeam team, int share) {
    int room = problem.time.capacity(person) - share;
    for (int index : held[person]) {
      PlannedSeat seat = problem.seats.get(index);
      PlannedTeam other = problem.teamOf(seat);
      if (other.index() == team.index() || (seat.role().share > room && other.overlaps(team))) {
        return false;
      }
      room -= other.days() == null ? seat.role().share : 0;
    }
    if (team.days() != null) {
      return staysWithin(person, team.days(), room);
    }
    // Bookings do not bind this team, but they bind the others, and it takes its share from those.
    for (int index : held[person]) {
      Days days = problem.teamOf(problem.seats.get(index)).days();
      if (days != null && !staysWithin(person, days, room)) {
        return false;
      }
    }
    return room >= 0;
  }

  /** A person's load rises only on a day on which a booking or a team starts. */
  private boolean staysWithin(int person, Days days, int room) {
    for (TakenShare booked : problem.time.of(person)) {
      if (days.contains(booked.days().first()) && datedLoad(person, booked.days().first()) > room) {
        return false;
      }
    }
    for (int index : held[person]) {
      Days other = problem.teamOf(problem.seats.get(index)).days();
      if (other != null
          && days.contains(other.first())
          && datedLoad(person, other.first()) > room) {
        return false;
      }
    }
    return datedLoad(person, days.first()) <= room;
  }

  private int datedLoad(int person, int day) {
    int load = problem.time.bookedOn(person, day);
    for (int index : held[person]) {
      PlannedSeat seat = problem.seats.get(index);
      Days days = problem.teamOf(seat).days();
      load += days != null && days.contains(day) ? seat.role().share : 0;
    }
    return load;
  }

  /** Seats someone if the seat is empty and {@link #allows} them. */
  public boolean trySeat(int person, PlannedSeat seat) {
    boolean allowed = person != NOBODY && holder(seat) == NOBODY && allows(person, seat);
    if (allowed) {
      seat(person, seat);
    }
    return allowed;
  }

  /** Seats all of these people that it can, each in the team's seat of the same place. */
  public void trySeat(int[] members, PlannedTeam team) {
    for (int place = 0; place < members.length; place++) {
      trySeat(members[place], team.seats().get(place));
    }
  }

  /** Puts someone, or {@link #NOBODY}, in a seat. The caller has asked {@link #allows}. */
  public void seat(int person, PlannedSeat seat) {
    history.add(seat.index());
    history.add(holder(seat));
    replace(seat, person);
  }

  public void vacate(PlannedSeat seat) {
    seat(NOBODY, seat);
  }

  public void vacate(PlannedTeam team) {
    team.seats().forEach(this::vacate);
  }

  /** A point that {@link #undoTo} can return to. */
  public int mark() {
    return history.size();
  }

  public void undoTo(int mark) {
    while (history.size() > mark) {
      int before = history.popInt();
      replace(problem.seats.get(history.popInt()), before);
    }
  }

  /** Gives up every mark. */
  public void forgetHistory() {
    history.clear();
  }

  /** Takes over another assignment's seats. */
  public void copy(Assignment other) {
    for (PlannedSeat seat : problem.seats) {
      if (holder(seat) != other.holder(seat)) {
        replace(seat, other.holder(seat));
      }
    }
  }

  private void replace(PlannedSeat seat, int person) {
    int leaver = holder(seat);
    if (leaver != NOBODY) {
      int[] seats = held[leaver];
      int[] rest = Arrays.copyOf(seats, seats.length - 1);
      for (int i = 0; i < rest.length; i++) {
        rest[i] = seats[i] == seat.index() ? seats[rest.length] : seats[i];
      }
      held[leaver] = rest;
      count(leaver, seat, -1);
    }
    if (person != NOBODY) {
      held[person] = Arrays.copyOf(held[person], held[person].length + 1);
      held[person][held[person].length - 1] = seat.index();
      count(person, seat, 1);
    }
    holders[seat.index()] = person;
  }

  private void count(int person, PlannedSeat seat, int sign) {
    costs[seat.team()] += sign * (problem.people.cost(person) - seat.role().leastCost);
    spareSeats[seat.team()] -= problem.teamOf(seat).included().contains(person) ? 0 : sign;
  }
}
