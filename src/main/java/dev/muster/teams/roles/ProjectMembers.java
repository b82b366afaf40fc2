package dev.muster.teams.roles;

import dev.muster.network.BookingKind;
import dev.muster.network.Bookings;
import dev.muster.network.Days;
import dev.muster.network.Network;
import dev.muster.teams.Request;
import dev.muster.teams.RoleSeating;
import dev.muster.teams.SeatRule;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Keeps the people who are booked on a watch's project in its team. */
public final class ProjectMembers {

  private ProjectMembers() {}

  /**
   * The request with as many of them included as still fit and have a seat. Those who are confirmed
   * go before those who are pencilled in. Nobody is added while someone already included has no
   * seat.
   */
  public static Request including(Network network, Request request) {
    int project = network.bookings().project(request.project());
    if (project == Bookings.NO_PROJECT) {
      return request;
    }
    Days days = Objects.requireNonNullElse(request.days(), Days.ALL);
    RoleSeating seating = new RoleSeating(SeatRule.allOf(network, request));
    network.findPeople(request.include().stream()).forEach(seating::add);
    if (request.hasRoles() && !RoleFilling.seatsAllIncluded(network, request)) {
      return request;
    }
    Set<String> named =
        Stream.concat(request.include().stream(), request.exclude().stream())
            .map(network::keyOf)
            .collect(Collectors.toSet());
    List<Integer> booked =
        Arrays.stream(network.bookings().peopleOn(project, days))
            .filter(person -> network.isEligible(person) && !named.contains(network.key(person)))
            .boxed()
            .sorted(
                Comparator.comparing(
                        (Integer person) -> !isConfirmed(network, person, project, days))
                    .thenComparing(network::compareIds))
            .toList();
    List<String> include = new ArrayList<>(request.include());
    int most = Objects.requireNonNullElse(request.maxSize(), Request.MAX_SEATS);
    for (int person : booked) {
      if (include.size() < most && seating.add(person)) {
        include.add(network.id(person));
      }
    }
    return request.toBuilder().include(include).build();
  }

  private static boolean isConfirmed(Network network, int person, int project, Days days) {
    return network.bookings().of(person, days).stream()
        .anyMatch(
            booking ->
                booking.kind() == BookingKind.CONFIRMED
                    && network.bookings().project(booking.project()) == project);
  }
}
