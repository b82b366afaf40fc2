package dev.muster.engine;

import dev.muster.network.Change;
import dev.muster.network.Days;
import dev.muster.network.GraphListener;
import dev.muster.network.Names;
import dev.muster.network.Network;
import dev.muster.teams.Answer;
import dev.muster.teams.Request;
import dev.muster.teams.SeatRule;
import dev.muster.teams.best.ChangesSinceCheck;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** What has happened to a network since some moment, as far as watches care. */
final class PendingChanges implements GraphListener {
  /** Past this many skills or bookings, sorting out whom they affect costs more than it saves. */
  private static final int MOST_KEPT = 1_000;

  private record BookedDays(int person, Days days) {}

  final ChangesSinceCheck changes;
  private final Network network;
  private final Set<String> skills = new HashSet<>();
  private final List<BookedDays> bookings = new ArrayList<>();

  /** Anything other than bookings changed. */
  private boolean beyondBookings;

  /** Anything other than bookings and the skills listed changed. */
  private boolean beyondSkills;

  PendingChanges(Network network) {
    this.network = network;
    changes = new ChangesSinceCheck(network);
  }

  @Override
  public void tieChanged(int person, int other, int tie, long oldWeight, long newWeight) {
    changes.tieChanged(person, other, tie, oldWeight, newWeight);
  }

  @Override
  public void personChanged(int person) {
    changes.personChanged(person);
    beyondBookings = true;
  }

  @Override
  public void bookingChanged(int person, Days days) {
    changes.bookingChanged(person, days);
    if (bookings.size() < MOST_KEPT) {
      bookings.add(new BookedDays(person, days));
    }
  }

  /** A reason may quote any name. */
  @Override
  public void spellingChanged() {
    noteEverything();
  }

  void note(Change change) {
    if (change instanceof Change.Configure) {
      noteEverything();
    } else if (change instanceof Change.SetSkill skill && skills.size() < MOST_KEPT) {
      skills.add(Names.key(skill.skill()));
      beyondBookings = true;
    } else if (!(change instanceof Change.Book || change instanceof Change.Release)) {
      beyondBookings = true;
      beyondSkills = true;
    }
  }

  void noteEverything() {
    beyondBookings = true;
    beyondSkills = true;
    changes.markEverything();
  }

  /** False only if a request's answer is certain to be as it was. */
  boolean mayAffect(Request request, Answer answer) {
    if (!VerifiedSolvers.isBest(request) && answer instanceof Answer.Found) {
      return beyondSkills
          || request.needs().stream().anyMatch(need -> skills.contains(Names.key(need.skill())));
    }
    // Even with no days, a watch keeps those who are booked on its project.
    Days days = request.days() == null && request.project() != null ? Days.ALL : request.days();
    return beyondBookings
        || (days != null
            && (bookings.size() == MOST_KEPT || bookingsMayMatter(days, request, answer)));
  }

  boolean isEmpty() {
    return !beyondBookings && bookings.isEmpty();
  }

  void clear() {
    changes.clear();
    skills.clear();
    bookings.clear();
    beyondBookings = false;
    beyondSkills = false;
  }

  /** Without roles anyone may join a team, and with no team anyone may be a near miss. */
  private boolean bookingsMayMatter(Days days, Request request, Answer answer) {
    List<BookedDays> onThoseDays =
        bookings.stream().filter(booked -> booked.days.overlaps(days)).toList();
    return !onThoseDays.isEmpty()
        && (!request.hasRoles()
            || answer instanceof Answer.NoTeam
            || SeatRule.allOf(network, request).stream()
                .anyMatch(
                    rule ->
                        onThoseDays.stream().anyMatch(booked -> rule.hasTheSkills(booked.person))));
  }
}
