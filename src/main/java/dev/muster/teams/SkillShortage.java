package dev.muster.teams;

import dev.muster.network.Names;
import dev.muster.network.Network;
import dev.muster.teams.Request.Need;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import it.unimi.dsi.fastutil.ints.IntSet;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.apache.commons.text.similarity.LevenshteinDistance;
import org.jspecify.annotations.Nullable;

/** Finds out whether the network has enough skilled people at all, ties aside. */
public final class SkillShortage {
  private final Network network;
  private final Request request;
  private final IntSet excluded;

  private SkillShortage(Network network, Request request) {
    this.network = network;
    this.request = request;
    excluded = SeatRule.excludedBy(network, request);
  }

  /** The {@code NOT_ENOUGH_PEOPLE} reason, if it applies. It is for requests without roles. */
  public static Optional<NoTeamReason> find(Network network, Request request) {
    SkillShortage shortage = new SkillShortage(network, request);
    return shortage.bySkill().or(shortage::bySeat);
  }

  private Optional<NoTeamReason> bySkill() {
    List<String> sentences = new ArrayList<>();
    List<Need> reduced = new ArrayList<>();
    for (Need need : request.needs()) {
      int have = holders(need, need.count()).length;
      Need instead = new Need(need.skill(), have, need.minLevel());
      if (have < need.count()) {
        String level =
            need.minLevel() > 0 ? " at level " + Wording.level(need.minLevel()) + " or above" : "";
        StringBuilder sentence =
            new StringBuilder(
                "Not enough people with '%s'%s: need %d, have %d."
                    .formatted(need.skill(), level, need.count(), have));
        instead = advise(need, have, sentence);
        sentences.add(sentence.toString());
      }
      if (instead.count() > 0) {
        reduced.add(instead);
      }
    }
    return sentences.isEmpty()
        ? Optional.empty()
        : reason(
            String.join(" ", sentences), reduced.isEmpty() ? null : request.withNeeds(reduced));
  }

  /** Appends what would help, and returns the nearest need that can be met. */
  private Need advise(Need need, int have, StringBuilder sentence) {
    if (network.findSkill(need.skill()).isEmpty()) {
      Optional<String> nearest = nearestSkill(network, need.skill());
      sentence.append(
          nearest
              .map(" Nobody has that skill; the nearest spelling is '%s'."::formatted)
              .orElse(" Nobody has that skill."));
      Need respelled = new Need(nearest.orElse(need.skill()), need.count(), need.minLevel());
      return new Need(respelled.skill(), holders(respelled, need.count()).length, need.minLevel());
    }
    int skill = network.findSkill(need.skill()).orElseThrow();
    IntList holders = network.holders(skill);
    int[] kept = holders.intStream().filter(person -> !excluded.contains(person)).toArray();
    int[] levels =
        Arrays.stream(kept)
            .filter(SeatRule.ofAnyMember(network, request)::fits)
            .map(person -> network.level(person, skill))
            .sorted()
            .toArray();
    if (levels.length >= need.count()) {
      int level = levels[levels.length - need.count()];
      sentence.append(" Level ").append(Wording.level(level)).append(" would do.");
      return new Need(need.skill(), need.count(), level);
    }
    if (kept.length < holders.size()) {
      sentence.append(" The request excludes %d more.".formatted(holders.size() - kept.length));
    }
    if (levels.length < kept.length) {
      sentence.append(
          " Its where or its dates rule out %d more.".formatted(kept.length - levels.length));
    }
    sentence.append(have > 0 ? " Ask for " + have + " instead." : " Leave that skill out.");
    return new Need(need.skill(), have, need.minLevel());
  }

  private Optional<NoTeamReason> bySeat() {
    if (!request.distinct()) {
      return Optional.empty();
    }
    // A need with as many holders as there are seats can always be served, so more do not matter.
    int seats = request.seats();
    List<Need> scarce =
        request.needs().stream().filter(need -> holders(need, seats).length < seats).toList();
    int[] people =
        scarce.stream()
            .flatMapToInt(need -> Arrays.stream(holders(need, seats)))
            .distinct()
            .toArray();
    Request contested = request.withNeeds(scarce);
    int unfilled =
        contested.seats()
            - Seating.assign(network, contested, people).stream().mapToInt(IntList::size).sum();
    if (unfilled == 0) {
      return Optional.empty();
    }
    return reason(
        "Not enough different people for one seat each: need %d, have %d. It would help to let a person fill several seats."
            .formatted(seats, seats - unfilled),
        request.toBuilder().distinct(false).build());
  }

  private int[] holders(Need need, int atMost) {
    SeatRule rule = SeatRule.of(network, request, need);
    IntList all = rule.candidates();
    IntList found = new IntArrayList();
    for (int i = 0; i < all.size() && found.size() < atMost; i++) {
      if (rule.fits(all.getInt(i)) && !excluded.contains(all.getInt(i))) {
        found.add(all.getInt(i));
      }
    }
    return found.toIntArray();
  }

  /**
   * The known skill whose spelling is closest, if it is more alike than not or has the given one in
   * it.
   */
  public static Optional<String> nearestSkill(Network network, String skill) {
    record Guess(String name, int distance, int holders) {}
    String key = Names.key(skill);
    return IntStream.range(0, network.skillLimit())
        .filter(number -> !network.holders(number).isEmpty())
        .mapToObj(
            number -> {
              String name = network.skillName(number);
              return new Guess(
                  name,
                  LevenshteinDistance.getDefaultInstance().apply(key, Names.key(name)),
                  network.holders(number).size());
            })
        .filter(
            guess ->
                2 * guess.distance() <= Math.max(key.length(), guess.name().length())
                    || Names.key(guess.name()).contains(key))
        .min(
            Comparator.comparingInt(Guess::distance)
                .thenComparingInt(guess -> -guess.holders())
                .thenComparing(Guess::name))
        .map(Guess::name);
  }

  private static Optional<NoTeamReason> reason(String message, @Nullable Request remedy) {
    return Optional.of(
        new NoTeamReason(NoTeamReason.ReasonCode.NOT_ENOUGH_PEOPLE, message, remedy));
  }
}
