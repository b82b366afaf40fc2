package dev.muster.engine;

import dev.muster.network.Bookings;
import dev.muster.network.Names;
import dev.muster.network.Network;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalInt;
import java.util.TreeSet;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;

/** Finds people, colleagues, skills and projects for someone who is browsing a network. */
public final class DirectorySearch {
  private static final int NO_MATCH = 4;

  private DirectorySearch() {}

  /** People whose id or name holds the text: the closest match first, then the most active. */
  public static int[] people(Network network, String text, int limit) {
    String sought = Names.key(text);
    IntUnaryOperator rank = person -> rank(network, person, sought);
    Comparator<Integer> order =
        Comparator.<Integer>comparingInt(rank::applyAsInt)
            .thenComparingLong(person -> -network.activity(person))
            .thenComparing(network::compareIds);
    return first(
        IntStream.range(0, network.personLimit())
            .filter(network::exists)
            .filter(person -> rank.applyAsInt(person) < NO_MATCH),
        order,
        limit);
  }

  /** Indexes into a person's ties, the strongest first. */
  public static int[] strongestTies(Network network, int person, int limit) {
    Comparator<Integer> order =
        Comparator.<Integer>comparingLong(index -> -network.weight(person, index))
            .thenComparing(index -> network.key(network.colleague(person, index)));
    return first(IntStream.range(0, network.degree(person)), order, limit);
  }

  /** Skills that hold the text: the closest match first, then the commonest. */
  public static int[] skills(Network network, String text, int limit) {
    String sought = Names.key(text);
    IntUnaryOperator rank = skill -> sought.isEmpty() ? 0 : rank(network.skillName(skill), sought);
    Comparator<Integer> order =
        Comparator.<Integer>comparingInt(rank::applyAsInt)
            .thenComparingInt(skill -> -network.holders(skill).size())
            .thenComparing(network::skillName);
    return first(
        heldSkills(network).filter(skill -> rank.applyAsInt(skill) < NO_MATCH), order, limit);
  }

  public static int[] scarcestSkills(Network network, int limit) {
    return first(
        heldSkills(network),
        Comparator.<Integer>comparingInt(skill -> network.holders(skill).size())
            .thenComparing(network::skillName),
        limit);
  }

  /** Projects that hold the text: the closest match first, then the largest. */
  public static int[] projects(Network network, String text, int limit) {
    String sought = Names.key(text);
    Bookings bookings = network.bookings();
    IntUnaryOperator rank = project -> rank(bookings.projectName(project), sought);
    return first(
        bookings.projects().filter(project -> rank.applyAsInt(project) < NO_MATCH),
        Comparator.<Integer>comparingInt(rank::applyAsInt)
            .thenComparingInt(project -> -bookings.peopleCount(project))
            .thenComparing(bookings::projectName),
        limit);
  }

  /**
   * Everyone, eligible or not, whose id or name holds the text, and who has all the skills and
   * passes {@code where}.
   */
  public static IntStream matching(
      Network network, String text, List<String> skills, Map<String, List<String>> where) {
    String sought = Names.key(text);

    List<IntPredicate> conditions = new ArrayList<>();
    for (String name : skills) {
      OptionalInt skill = network.findSkill(name);
      conditions.add(person -> skill.isPresent() && network.holds(person, skill.getAsInt()));
    }
    where.forEach(
        (name, values) -> {
          int[] pairs =
              values.stream()
                  .flatMapToInt(value -> network.attributes().find(name, value).stream())
                  .toArray();
          conditions.add(
              person ->
                  Arrays.stream(pairs).anyMatch(pair -> network.attributes().has(person, pair)));
        });
    if (!sought.isEmpty()) {
      conditions.add(person -> rank(network, person, sought) < NO_MATCH);
    }
    return IntStream.range(0, network.personLimit())
        .filter(network::exists)
        .filter(person -> conditions.stream().allMatch(condition -> condition.test(person)));
  }

  /** The first of these people by the name that is shown for them, whatever its case. */
  public static int[] byName(Network network, int[] people, int limit) {
    IntFunction<String> shown =
        person -> Objects.requireNonNullElse(network.name(person), network.id(person));
    return first(
        Arrays.stream(people),
        Comparator.<Integer, String>comparing(shown::apply, String.CASE_INSENSITIVE_ORDER)
            .thenComparing(network::compareIds),
        limit);
  }

  private static int rank(Network network, int person, String sought) {
    String name = network.name(person);
    return Math.min(
        rank(network.key(person), sought), name == null ? NO_MATCH : rank(name, sought));
  }

  private static IntStream heldSkills(Network network) {
    return IntStream.range(0, network.skillLimit())
        .filter(skill -> !network.holders(skill).isEmpty());
  }

  /** 0 for the whole name, 1 for its start, 2 for a word's start, and 3 for anywhere else. */
  private static int rank(String name, String sought) {
    String key = name.toLowerCase(Locale.ROOT);
    if (!key.contains(sought)) {
      return NO_MATCH;
    } else if (key.startsWith(sought)) {
      return key.length() == sought.length() ? 0 : 1;
    }
    return key.contains(" " + sought) ? 2 : 3;
  }

  private static int[] first(IntStream items, Comparator<Integer> order, int limit) {
    TreeSet<Integer> best = new TreeSet<>(order);
    items.forEach(
        item -> {
          if (best.size() < limit || (limit > 0 && order.compare(item, best.last()) < 0)) {
            best.add(item);
          }
          if (best.size() > limit) {
            best.pollLast();
          }
        });
    return best.stream().mapToInt(Integer::intValue).toArray();
  }
}
