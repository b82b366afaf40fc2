package dev.muster.model;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.MissingNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.time.LocalDate;
import java.util.ArrayDeque;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;

/**
 * What the manual says that a network is, from its events in JSON and with none of Muster's code.
 * People are named by their {@link #key}, and weights and costs are in thousandths.
 */
final class PlainCompany {
  private record Work(Set<String> people, long weight, LocalDate date) {
    boolean isTrusted() {
      return date != null && date.isBefore(RandomSteps.POSTDATED);
    }
  }

  private final Map<String, Work> collaborations = new TreeMap<>();
  private final Map<List<String>, Double> levels = new HashMap<>();
  private final Map<String, ObjectNode> details = new HashMap<>();
  private final Map<List<String>, String> attributes = new HashMap<>();
  private final ObjectNode settings = JsonNodeFactory.instance.objectNode();
  private final PlainSchedule schedule = new PlainSchedule();

  /** The collaborations in the window, each at the weight that it adds to a tie. */
  private List<Work> counted = List.of();

  /** Applies a valid event of the topic with this name, and says whether it is accepted. */
  boolean apply(String topic, JsonNode event) {
    String person = key(event.path("person").asText());
    switch (topic) {
      case "collaborations" -> collaborate(event);
      case "skills" -> {
        levels.put(List.of(person, lower(event.get("skill"))), event.path("level").asDouble(1));
        levels.values().remove(0.0);
      }
      case "people" -> describe(person, event);
      case "bookings" -> schedule.apply(person, event);
      case "settings" -> {
        if (event.path("caseSensitiveIds").asBoolean(isCaseSensitive()) != isCaseSensitive()
            && !people().isEmpty()) {
          return false;
        }
        settings.setAll((ObjectNode) event);
      }
      default -> throw new IllegalArgumentException(topic);
    }
    counted = countedWork(newest());
    return true;
  }

  /** The date from which the window and the fading count, or null. */
  LocalDate newest() {
    return collaborations.values().stream()
        .filter(Work::isTrusted)
        .map(Work::date)
        .max(Comparator.naturalOrder())
        .orElse(null);
  }

  /** Runs a check that must pass with today's weights, or with those faded as at another date. */
  void nowOrFadedAsOf(LocalDate date, Runnable check) {
    try {
      check.run();
    } catch (AssertionError notNow) {
      counted = countedWork(date);
      check.run();
      counted = countedWork(newest());
    }
  }

  String key(String id) {
    return isCaseSensitive() ? id.strip() : id.strip().toLowerCase(Locale.ROOT);
  }

  PlainSchedule schedule() {
    return schedule;
  }

  Set<String> people() {
    Set<String> people = new TreeSet<>(details.keySet());
    collaborations.values().forEach(work -> people.addAll(work.people));
    levels.keySet().forEach(held -> people.add(held.get(0)));
    schedule.people().forEach(people::add);
    return people;
  }

  /** Whether someone who exists can be in a team. */
  boolean isEligible(String person) {
    return detail(person, "available").asBoolean(true)
        && counted.stream().filter(work -> work.people.contains(person)).count()
            >= settings.path("minCollaborations").asInt();
  }

  /** The tie of two eligible people. */
  long tie(String one, String other) {
    long weight = 0;
    for (Work work : counted) {
      weight += work.people.contains(one) && work.people.contains(other) ? work.weight : 0;
    }
    return weight >= thousandths(settings.path("minTieWeight")) && !one.equals(other) ? weight : 0;
  }

  long cost(String person) {
    return thousandths(detail(person, "cost"));
  }

  /** Empty if there is none. */
  String name(String person) {
    return detail(person, "name").asText("");
  }

  long capacity(String person) {
    return Math.round(detail(person, "capacity").asDouble(1) * 1_000);
  }

  /** Whether someone has the {@code skill} at the {@code minLevel}. */
  boolean holds(String person, JsonNode need) {
    double level = levels.getOrDefault(List.of(person, lower(need.get("skill"))), 0.0);
    return level > 0 && level >= need.path("minLevel").asDouble();
  }

  /** Whether someone fits a seat of the role. A missing role asks for all of anyone's time. */
  boolean fits(String person, JsonNode request, JsonNode role, PlainSchedule bookings) {
    if (!isEligible(person)
        || !passes(person, request.path("where"))
        || !passes(person, role.path("where"))
        || !role.path("skills").valueStream().allMatch(need -> holds(person, need))) {
      return false;
    } else if (!request.has("start")) {
      return true;
    }
    PlainSchedule.Period period = PlainSchedule.Period.of(request);
    long booked = bookings.peak(person, period, PlainSchedule.projectOf(request));
    return booked + PlainSchedule.shareOf(role) <= capacity(person)
        && bookings.leaveDays(person, period)
            <= request.path("maxLeave").asDouble(0.25) * period.leaveDays().size();
  }

  long weight(List<String> team) {
    long twice = 0;
    for (String one : team) {
      twice += team.stream().mapToLong(other -> tie(one, other)).sum();
    }
    return twice / 2;
  }

  int components(List<String> team) {
    Set<String> unseen = new LinkedHashSet<>(team);
    int components = 0;
    for (; !unseen.isEmpty(); components++) {
      Deque<String> front = new ArrayDeque<>(List.of(unseen.iterator().next()));
      unseen.removeAll(front);
      while (!front.isEmpty()) {
        String next = front.remove();
        unseen.removeIf(other -> tie(next, other) > 0 && front.add(other));
      }
    }
    return components;
  }

  static long thousandths(JsonNode number) {
    return Math.round(number.asDouble() * 1_000);
  }

  static String lower(JsonNode text) {
    return text.asText().toLowerCase(Locale.ROOT);
  }

  private boolean passes(String person, JsonNode where) {
    return where.properties().stream()
        .allMatch(
            rule -> {
              String value =
                  attributes.get(List.of(person, rule.getKey().toLowerCase(Locale.ROOT)));
              return rule.getValue().valueStream().anyMatch(wanted -> lower(wanted).equals(value));
            });
  }

  private void collaborate(JsonNode event) {
    Set<String> people = new TreeSet<>();
    event.path("participants").forEach(person -> people.add(key(person.asText())));
    if (people.isEmpty() || event.path("deleted").asBoolean()) {
      collaborations.remove(event.get("id").asText());
    } else {
      collaborations.put(
          event.get("id").asText(),
          new Work(
              people,
              Math.round(event.path("weight").asDouble(1) * 1_000),
              event.has("time") ? LocalDate.parse(event.get("time").asText()) : null));
    }
  }

  private void describe(String person, JsonNode event) {
    if (event.path("deleted").asBoolean()) {
      collaborations.values().forEach(work -> work.people.remove(person));
      collaborations.values().removeIf(work -> work.people.isEmpty());
      levels.keySet().removeIf(held -> held.get(0).equals(person));
      attributes.keySet().removeIf(held -> held.get(0).equals(person));
      details.remove(person);
      schedule.erase(person);
      return;
    }
    details.computeIfAbsent(person, key -> settings.objectNode()).setAll((ObjectNode) event);
    event
        .path("attributes")
        .forEachEntry(
            (name, value) ->
                attributes.compute(
                    List.of(person, name.toLowerCase(Locale.ROOT)),
                    (key, old) -> value.isNull() ? null : lower(value)));
  }

  private List<Work> countedWork(LocalDate fadedTo) {
    int window = settings.path("windowDays").asInt();
    LocalDate newest = newest();
    return collaborations.values().stream()
        .filter(
            work ->
                window == 0 || !work.isTrusted() || !work.date.plusDays(window).isBefore(newest))
        .map(work -> new Work(work.people, share(faded(work, fadedTo), work), work.date))
        .toList();
  }

  /**
   * A weight halves for every four steps before the newest; a step is a quarter of the half-life.
   */
  private long faded(Work work, LocalDate newest) {
    long weight = work.weight;
    int halfLife = settings.path("halfLifeDays").asInt();
    if (halfLife == 0 || newest == null || weight == 0 || !work.isTrusted()) {
      return weight;
    }
    long steps = 4 * newest.toEpochDay() / halfLife - 4 * work.date.toEpochDay() / halfLife;
    return Math.max(1, Math.round(weight * StrictMath.pow(0.5, Math.max(0, steps) / 4.0)));
  }

  private long share(long weight, Work work) {
    return settings.path("splitWeight").asBoolean() && weight > 0
        ? Math.max(1, Math.round(weight / Math.max(1.0, work.people.size() - 1)))
        : weight;
  }

  private JsonNode detail(String person, String field) {
    return details.containsKey(person)
        ? details.get(person).path(field)
        : MissingNode.getInstance();
  }

  private boolean isCaseSensitive() {
    return settings.path("caseSensitiveIds").asBoolean();
  }
}
