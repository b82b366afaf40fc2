package dev.muster.network;

import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalLong;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Stream;

/** The slow, obvious twin of {@link Network}: it keeps the events and works all else out anew. */
final class PlainNetwork {
  private final Map<String, Change.Collaborate> collaborations = new TreeMap<>();
  private final Map<List<String>, Integer> levels = new HashMap<>();
  private final Map<String, Boolean> available = new HashMap<>();
  private Settings settings = Settings.INITIAL;

  void apply(Change change) {
    if (change instanceof Change.Collaborate c) {
      collaborations.put(
          c.id(), with(c, c.participants().stream().map(Names::key).distinct().toList()));
    } else if (change instanceof Change.Retract c) {
      collaborations.remove(c.id());
    } else if (change instanceof Change.SetSkill c) {
      levels.put(List.of(Names.key(c.person()), Names.key(c.skill())), c.level());
      levels.values().remove(0);
    } else if (change instanceof Change.Describe c) {
      available.compute(
          Names.key(c.person()),
          (key, was) -> c.available() != null ? c.available() : was == null || was);
    } else if (change instanceof Change.Erase c) {
      String key = Names.key(c.person());
      collaborations.replaceAll(
          (id, old) -> with(old, old.participants().stream().filter(p -> !p.equals(key)).toList()));
      collaborations.values().removeIf(left -> left.participants().isEmpty());
      levels.keySet().removeIf(held -> held.get(0).equals(key));
      available.remove(key);
    } else {
      settings = settings.with((Change.Configure) change);
    }
  }

  /** In the form of {@link #describe(Network)}. */
  Set<String> describe() {
    Set<String> lines = new TreeSet<>();
    Set<String> known = new TreeSet<>(available.keySet());
    collaborations.values().forEach(c -> known.addAll(c.participants()));
    levels.keySet().forEach(held -> known.add(held.get(0)));
    for (String person : known) {
      lines.add(person + " eligible " + isEligible(person));
      for (String other : known) {
        long weight =
            live()
                .filter(c -> c.participants().contains(person) && c.participants().contains(other))
                .mapToLong(this::share)
                .sum();
        if (!person.equals(other)
            && weight > 0
            && weight >= settings.minTieWeight()
            && isEligible(person)
            && isEligible(other)) {
          lines.add(person + " tied to " + other + " " + weight);
        }
      }
    }
    levels.forEach(
        (held, level) -> {
          if (isEligible(held.get(0))) {
            lines.add(held.get(0) + " holds " + held.get(1) + " " + level);
          }
        });
    return lines;
  }

  static Set<String> describe(Network network) {
    Set<String> lines = new TreeSet<>();
    for (int person = 0; person < network.personLimit(); person++) {
      if (network.exists(person)) {
        lines.add(network.key(person) + " eligible " + network.isEligible(person));
      }
      for (int i = 0; i < network.degree(person); i++) {
        lines.add(
            network.key(person)
                + " tied to "
                + network.key(network.colleague(person, i))
                + " "
                + network.weight(person, i));
      }
    }
    for (int skill = 0; skill < network.skillLimit(); skill++) {
      for (int person : network.holders(skill)) {
        lines.add(
            network.key(person)
                + " holds "
                + Names.key(network.skillName(skill))
                + " "
                + network.level(person, skill));
      }
    }
    return lines;
  }

  private boolean isEligible(String person) {
    return available.getOrDefault(person, true)
        && live().filter(c -> c.participants().contains(person)).count()
            >= settings.minCollaborations();
  }

  private Stream<Change.Collaborate> live() {
    OptionalLong newest =
        collaborations.values().stream()
            .filter(c -> c.time() != null && !c.postdated())
            .mapToLong(Change.Collaborate::time)
            .max();
    return collaborations.values().stream()
        .filter(
            c ->
                settings.windowDays() == 0
                    || c.time() == null
                    || newest.isEmpty()
                    || newest.getAsLong() - c.time()
                        <= Duration.ofDays(settings.windowDays()).toMillis());
  }

  private long share(Change.Collaborate c) {
    return settings.splitWeight() && c.weight() > 0
        ? Math.max(1, Math.round(c.weight() / Math.max(1.0, c.participants().size() - 1)))
        : c.weight();
  }

  private static Change.Collaborate with(Change.Collaborate c, List<String> participants) {
    return new Change.Collaborate(c.id(), participants, c.weight(), c.time(), c.postdated());
  }
}
