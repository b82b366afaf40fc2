package dev.muster.teams;

import dev.muster.network.BookingKind;
import dev.muster.network.Change;
import dev.muster.network.Days;
import dev.muster.network.Names;
import dev.muster.network.Network;
import it.unimi.dsi.fastutil.ints.Int2IntOpenHashMap;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntArrays;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.TreeMap;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Measures a set of people and writes them up as a {@link FormedTeam}. */
public final class TeamWriteUp {
  private final Network network;
  private final int[] people;
  private final IntList[] colleagues;
  private final long[] tieWeights;
  private final List<FormedTeam.MemberTie> ties = new ArrayList<>();

  private TeamWriteUp(Network network, int[] members) {
    this.network = network;
    people = members.clone();
    IntArrays.quickSort(people, network::compareIds);
    colleagues = new IntList[people.length];
    tieWeights = new long[people.length];
    Int2IntOpenHashMap places =
        new Int2IntOpenHashMap(people, IntStream.range(0, people.length).toArray());
    for (int place = 0; place < people.length; place++) {
      measure(place, places);
    }
  }

  /** The team of these people, who are distinct and in any order. It need not meet the request. */
  public static FormedTeam of(Network network, Request request, int[] members) {
    List<SeatRule> roles = request.hasRoles() ? SeatRule.allOf(network, request) : List.of();
    return new TeamWriteUp(network, members)
        .writeUp(request, RoleSeating.of(network, roles, members)::roleOf);
  }

  /**
   * The team of these people in the given seats.
   *
   * @param roles for each of the members, the index of their role in the request
   */
  public static FormedTeam seated(Network network, Request request, int[] members, int[] roles) {
    Int2IntOpenHashMap seats = new Int2IntOpenHashMap(members, roles);
    return new TeamWriteUp(network, members)
        .writeUp(request, person -> OptionalInt.of(seats.get(person)));
  }

  /** The same people as they stand now, unless one of them can no longer be in a team. */
  public static Optional<FormedTeam> remeasure(Network network, Request request, FormedTeam team) {
    int[] members =
        network.findPeople(team.people().stream()).filter(network::isEligible).toArray();
    return members.length == team.size()
        ? Optional.of(of(network, request, members))
        : Optional.empty();
  }

  private void measure(int place, Int2IntOpenHashMap places) {
    int person = people[place];
    TreeMap<Integer, Long> inside = new TreeMap<>();
    for (int i = 0; i < network.degree(person); i++) {
      int other = places.getOrDefault(network.colleague(person, i), place);
      if (other != place) {
        inside.put(other, network.weight(person, i));
        tieWeights[place] += network.weight(person, i);
      }
    }
    colleagues[place] = new IntArrayList(inside.keySet());
    inside
        .tailMap(place)
        .forEach(
            (other, weight) ->
                ties.add(
                    new FormedTeam.MemberTie(
                        network.id(person), network.id(people[other]), weight)));
  }

  private FormedTeam writeUp(Request request, IntFunction<OptionalInt> roleOf) {
    List<IntList> seats = Seating.assign(network, request, people);
    ArticulationPoints articulation = new ArticulationPoints(colleagues);
    List<FormedTeam.SeatedMember> members = new ArrayList<>();
    for (int place = 0; place < people.length; place++) {
      int person = people[place];
      RoleNeed role =
          roleOf.apply(person).stream().mapToObj(request.roles()::get).findAny().orElse(null);
      Stream<String> asked =
          role == null
              ? seats.get(place).intStream().mapToObj(index -> request.needs().get(index).skill())
              : role.skills().stream().map(RoleNeed.SkillNeed::skill);
      List<String> skills =
          asked
              .flatMapToInt(skill -> network.findSkill(skill).stream())
              .distinct()
              .mapToObj(network::skillName)
              .toList();
      Days days = request.days();
      members.add(
          new FormedTeam.SeatedMember(
              network.id(person),
              network.name(person),
              skills,
              tieWeights[place],
              network.cost(person),
              role == null && skills.isEmpty() && articulation.holdsTogether(place),
              role == null ? null : role.name(),
              days == null ? 0 : network.bookings().leaveDays(person, Request.daysForLeave(days)),
              days == null ? List.of() : tentativeOn(person, days, request.project())));
    }
    long weight = Arrays.stream(tieWeights).sum() / 2;
    long cost = Arrays.stream(people).mapToLong(network::cost).sum();
    return new FormedTeam(
        List.copyOf(members), List.copyOf(ties), weight, articulation.components(), cost);
  }

  private List<String> tentativeOn(int person, Days days, @Nullable String own) {
    List<Change.Book> pencilled =
        network.bookings().of(person, days).stream()
            .filter(booking -> booking.kind() == BookingKind.TENTATIVE)
            .toList();
    return Wording.projectsOf(pencilled).stream()
        .filter(project -> own == null || !Names.key(project).equals(Names.key(own)))
        .toList();
  }
}
