package dev.muster.teams;

import dev.muster.network.Amounts;
import dev.muster.network.Days;
import dev.muster.network.Names;
import dev.muster.network.Network;
import dev.muster.teams.RoleNeed.SkillNeed;
import dev.muster.teams.SeatCondition.HasAttribute;
import dev.muster.teams.SeatCondition.HasSkill;
import dev.muster.teams.SeatCondition.IsFree;
import dev.muster.teams.SeatCondition.IsMostlyPresent;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import it.unimi.dsi.fastutil.ints.IntOpenHashSet;
import it.unimi.dsi.fastutil.ints.IntSet;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The one rule for who fits a seat: they have its skills and attributes, and the time for it. It
 * holds for a network until that changes. Only the {@link Verifier} has a rule of its own.
 */
public final class SeatRule {
  private final Network network;
  private final int count;
  private final List<HasSkill> skills = new ArrayList<>();
  private final List<HasAttribute> attributes = new ArrayList<>();

  /** Skills and attributes, and then the dearer conditions on time. */
  private final SeatCondition[] conditions;

  private @Nullable IntList candidates;

  private SeatRule(Network network, Request request, RoleNeed role) {
    this.network = network;
    count = role.count();
    for (SkillNeed need : role.skills()) {
      skills.add(
          new HasSkill(network, need.skill(), network.findSkill(need.skill()), need.minLevel()));
    }
    request.where().forEach(this::requireAttribute);
    role.where().forEach(this::requireAttribute);
    List<SeatCondition> all = new ArrayList<>(skills);
    all.addAll(attributes);
    Days days = request.days();
    if (days != null) {
      all.add(
          new IsFree(network, days, role.share(), network.bookings().project(request.project())));
      all.add(new IsMostlyPresent(network, Request.daysForLeave(days), request.maxLeave()));
    }
    conditions = all.toArray(SeatCondition[]::new);
  }

  /** Two demands on one attribute are one condition, so that failing both is a near miss. */
  private void requireAttribute(String name, List<String> values) {
    IntList known =
        IntArrayList.toList(
            values.stream()
                .flatMapToInt(value -> network.attributes().find(name, value).stream())
                .distinct());
    for (HasAttribute earlier : attributes) {
      if (Names.key(earlier.name()).equals(Names.key(name))) {
        earlier.known().retainAll(known);
        return;
      }
    }
    attributes.add(new HasAttribute(network, name, known));
  }

  /** The rule for a need by itself. Nobody fits a skill that the network does not know. */
  public static SeatRule of(Network network, Request.Need need) {
    return of(network, Request.builder().build(), need);
  }

  public static SeatRule of(Network network, Request request, Request.Need need) {
    return of(
        network,
        request,
        new RoleNeed(
            need.skill(),
            need.count(),
            List.of(new SkillNeed(need.skill(), need.minLevel())),
            Map.of(),
            (int) Amounts.ONE));
  }

  public static SeatRule of(Network network, Request request, RoleNeed role) {
    return new SeatRule(network, request, role);
  }

  /** The rules for a request's roles, or else for its needs, in their order. */
  public static List<SeatRule> allOf(Network network, Request request) {
    return request.hasRoles()
        ? request.roles().stream().map(role -> of(network, request, role)).toList()
        : request.needs().stream().map(need -> of(network, request, need)).toList();
  }

  /** What a request without roles asks of every member, whether or not they fill a seat. */
  public static SeatRule ofAnyMember(Network network, Request request) {
    return of(network, request, RoleNeed.of(1));
  }

  /** The numbers of those whom a request excludes, as far as the network knows them. */
  public static IntSet excludedBy(Network network, Request request) {
    return IntOpenHashSet.toSet(network.findPeople(request.exclude().stream()));
  }

  /** How many such seats there are. */
  public int count() {
    return count;
  }

  /** Whether an eligible person fits. */
  public boolean fits(int person) {
    return meetsFirst(conditions.length, person);
  }

  public boolean hasTheSkills(int person) {
    return meetsFirst(skills.size(), person);
  }

  private boolean meetsFirst(int some, int person) {
    for (int i = 0; i < some; i++) {
      if (!conditions[i].isMetBy(person)) {
        return false;
      }
    }
    return true;
  }

  /** How many conditions someone fails, counted up to two. Being eligible is one of them. */
  public int failures(int person) {
    int failures = network.isEligible(person) ? 0 : 1;
    for (int i = 0; i < conditions.length && failures < 2; i++) {
      failures += conditions[i].isMetBy(person) ? 0 : 1;
    }
    return failures;
  }

  /** The same in words, each the rest of a sentence about the person; empty if they fit. */
  public List<String> lacks(int person) {
    List<String> lacks = new ArrayList<>();
    if (!network.isAvailable(person)) {
      lacks.add("is unavailable");
    } else if (!network.isEligible(person)) {
      lacks.add(
          "has %d of the %d collaborations that this network requires"
              .formatted(network.collaborations(person), network.settings().minCollaborations()));
    }
    Arrays.stream(conditions)
        .filter(condition -> !condition.isMetBy(person))
        .forEach(condition -> lacks.add(condition.lackOf(person)));
    return lacks;
  }

  /** The sum of someone's levels in the seat's skills, in millionths. */
  public int level(int person) {
    int level = 0;
    for (HasSkill skill : skills) {
      level += skill.level(person);
    }
    return level;
  }

  /** Eligible people among whom is everyone who fits, in any order. Callers must not change it. */
  public IntList candidates() {
    if (candidates == null) {
      candidates =
          skills.size() == 1 && attributes.isEmpty()
              ? skills.get(0).holders()
              : withSkillsAndAttributes();
    }
    return candidates;
  }

  private IntList withSkillsAndAttributes() {
    IntStream people =
        skills.stream()
            .map(HasSkill::holders)
            .min(Comparator.comparingInt(IntList::size))
            .map(IntList::intStream)
            .orElseGet(() -> IntStream.range(0, network.personLimit()));
    return IntArrayList.toList(
        people.filter(
            person ->
                network.isEligible(person)
                    && meetsFirst(skills.size() + attributes.size(), person)));
  }

  /** Every eligible person who fits, in no particular order. */
  public IntList fitting() {
    IntList fitting = new IntArrayList(candidates());
    boolean everyHolderFits =
        conditions.length == 1 && skills.size() == 1 && skills.get(0).minLevel() == 0;
    if (!everyHolderFits) {
      fitting.removeIf((int person) -> !fits(person));
    }
    return fitting;
  }

  /** The same, leaving capacity and confirmed bookings to a caller who shares them out. */
  public IntList fittingApartFromCapacity() {
    IntList fitting = new IntArrayList(candidates());
    for (SeatCondition condition : conditions) {
      if (!(condition instanceof IsFree)) {
        fitting.removeIf((int person) -> !condition.isMetBy(person));
      }
    }
    return fitting;
  }
}
