package dev.muster.teams;

import dev.muster.network.Amounts;
import dev.muster.network.BookingKind;
import dev.muster.network.Bookings;
import dev.muster.network.Change;
import dev.muster.network.Days;
import dev.muster.network.Network;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.Comparator;
import java.util.List;
import java.util.OptionalInt;

/** One thing that a seat asks of a person, and the words for failing it. */
sealed interface SeatCondition {
  boolean isMetBy(int person);

  /** The rest of a sentence about someone who does not meet it. */
  String lackOf(int person);

  /** A skill at a level. */
  record HasSkill(Network network, String name, OptionalInt skill, int minLevel)
      implements SeatCondition {
    int level(int person) {
      return skill.isPresent() ? network.level(person, skill.getAsInt()) : 0;
    }

    IntList holders() {
      return skill.isPresent() ? network.holders(skill.getAsInt()) : IntList.of();
    }

    @Override
    public boolean isMetBy(int person) {
      return minLevel > 0
          ? level(person) >= minLevel
          : skill.isPresent() && network.holds(person, skill.getAsInt());
    }

    @Override
    public String lackOf(int person) {
      String shown = skill.isPresent() ? network.skillName(skill.getAsInt()) : name;
      return level(person) == 0
          ? "lacks " + shown
          : "has %s at level %s, below %s"
              .formatted(shown, Wording.level(level(person)), Wording.level(minLevel));
    }
  }

  /**
   * An attribute with one of some values.
   *
   * @param known the network's numbers for those of the values that anyone has
   */
  record HasAttribute(Network network, String name, IntList known) implements SeatCondition {

    @Override
    public boolean isMetBy(int person) {
      for (int i = 0; i < known.size(); i++) {
        if (network.attributes().has(person, known.getInt(i))) {
          return true;
        }
      }
      return false;
    }

    @Override
    public String lackOf(int person) {
      String value = network.attributes().valueOf(person, name);
      return value == null ? "has no " + name : "has %s %s".formatted(name, value);
    }
  }

  /** Room for a share on each of the days, beside the confirmed bookings of other projects. */
  record IsFree(Network network, Days days, int share, int project) implements SeatCondition {
    @Override
    public boolean isMetBy(int person) {
      return hasRoom(person, days);
    }

    private boolean hasRoom(int person, Days within) {
      return network.bookings().peakShare(person, within, project) + share
          <= network.capacity(person);
    }

    @Override
    public String lackOf(int person) {
      if (network.capacity(person) < share) {
        return "works %s%%".formatted(Amounts.text(100 * Amounts.amount(network.capacity(person))));
      }
      List<Change.Book> inTheWay =
          network.bookings().of(person, days).stream()
              .filter(booking -> isInTheWay(person, booking))
              .toList();
      List<String> projects = Wording.projectsOf(inTheWay);
      Days last =
          inTheWay.stream()
              .map(Change.Book::days)
              .max(Comparator.comparingInt(Days::last).thenComparingInt(Days::first))
              .orElseThrow();
      return "is booked"
          + (projects.isEmpty() ? "" : " on " + Wording.list(projects))
          + (last.isOpen() ? " from " + last.start() + " with no end" : " until " + last.end());
    }

    private boolean isInTheWay(int person, Change.Book booking) {
      Days both =
          new Days(
              Math.max(days.first(), booking.days().first()),
              Math.min(days.last(), booking.days().last()));
      return booking.kind() == BookingKind.CONFIRMED
          && (project == Bookings.NO_PROJECT
              || network.bookings().project(booking.project()) != project)
          && !hasRoom(person, both);
    }
  }

  /** Leave on no more than a part of the days. */
  record IsMostlyPresent(Network network, Days days, double maxLeave) implements SeatCondition {
    @Override
    public boolean isMetBy(int person) {
      // Dividing rounds as the user's decimal did: 29 of 100 days is exactly 0.29.
      return (double) network.bookings().leaveDays(person, days) / days.count() <= maxLeave;
    }

    @Override
    public String lackOf(int person) {
      return days.count() == 1
          ? "is on leave"
          : "is on leave for %d of the %d days"
              .formatted(network.bookings().leaveDays(person, days), days.count());
    }
  }
}
