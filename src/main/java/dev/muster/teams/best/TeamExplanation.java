package dev.muster.teams.best;

import dev.muster.network.Amounts;
import dev.muster.network.Network;
import dev.muster.teams.FormedTeam;
import dev.muster.teams.Request;
import dev.muster.teams.Wording;
import dev.muster.teams.best.model.WeightedGroup;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Predicate;

/** Puts a team into plain sentences. */
public final class TeamExplanation {

  private TeamExplanation() {}

  static String of(
      Network network,
      Request request,
      FormedTeam team,
      int limit,
      double upperBound,
      boolean optimal) {
    return of(network, team) + " " + quality(request, team, limit, upperBound, optimal);
  }

  /** Who holds a team together and who is new to it, with no word of how good it is. */
  public static String of(Network network, FormedTeam team) {
    List<String> sentences = new ArrayList<>();
    sentences.add(core(team));
    lastTogether(network, team).ifPresent(sentences::add);
    names(team, FormedTeam.SeatedMember::connector, "fills no seat and is", "fill no seat and are")
        .ifPresent(who -> sentences.add(who + " there to connect the others."));
    names(
            team,
            member ->
                member.role() == null
                    && member.skills().isEmpty()
                    && !member.connector()
                    && member.tieWeight() > 0,
            "fills no seat but adds",
            "fill no seat but add")
        .ifPresent(who -> sentences.add(who + " ties to the team."));
    names(
            team,
            member ->
                member.role() != null
                    && member.tieWeight() < FormedTeam.NEW_BELOW * 2 * team.weight() / team.size(),
            "is",
            "are")
        .ifPresent(who -> sentences.add(who + " new to the team."));
    if (team.components() > 1 && team.weight() > 0) {
      sentences.add(
          "The team is in %d groups with no tie between them.".formatted(team.components()));
    }

    return String.join(" ", sentences);
  }

  private static String core(FormedTeam team) {
    FormedTeam.SeatedMember core =
        team.members().stream()
            .max(Comparator.comparingLong(FormedTeam.SeatedMember::tieWeight))
            .orElseThrow();
    if (team.size() == 1) {
      return shown(core)
          + (core.role() == null ? " can fill every seat alone." : " fits the seat.");
    } else if (team.weight() == 0) {
      return "These people have not worked together.";
    }
    long colleagues =
        team.ties().stream()
            .filter(tie -> tie.source().equals(core.person()) || tie.target().equals(core.person()))
            .count();
    if (team.size() == 2) {
      return "%s and %s have worked together, with a tie of weight %s."
          .formatted(
              shown(team.members().get(0)),
              shown(team.members().get(1)),
              Wording.amount(team.weight()));
    }
    return "%s holds the team together, having worked with %s and had a part in %d%% of its shared work."
        .formatted(
            shown(core),
            others(colleagues, team.size() - 1),
            Math.round(100.0 * core.tieWeight() / team.weight()));
  }

  private static Optional<String> lastTogether(Network network, FormedTeam team) {
    return network
        .lastTogether(WeightedGroup.of(network, team).people().toIntArray())
        .map(
            work -> {
              List<String> names =
                  team.members().stream()
                      .filter(member -> work.participants().contains(member.person()))
                      .map(TeamExplanation::shown)
                      .toList();
              return "%s last worked together on %s, on '%s'."
                  .formatted(
                      names.size() == team.size() ? "They" : Wording.list(names),
                      LocalDate.ofInstant(
                          Instant.ofEpochMilli(Objects.requireNonNull(work.time())),
                          ZoneOffset.UTC),
                      work.id());
            });
  }

  private static String others(long some, int all) {
    if (some < all) {
      return "%d of the %d others".formatted(some, all);
    }
    return all == 2 ? "both others" : "all %d others".formatted(all);
  }

  private static String quality(
      Request request, FormedTeam team, int limit, double upperBound, boolean optimal) {
    String others =
        !request.hasRoles()
            ? "team of up to %s that meets the request".formatted(Wording.people(limit))
            : (request.connected() && team.components() == 1 ? "connected team" : "team")
                + " that fills these seats";
    if (optimal) {
      return "It is proven that no " + others + " is denser.";
    } else if (upperBound <= team.density()) {
      return "No "
          + others
          + " is denser, but a %s one may exist."
              .formatted(request.hasRoles() ? "connected" : "smaller");
    }
    return "It is not proven best: no %s is denser than %s, and this one reaches %d%% of that."
        .formatted(others, Amounts.text(upperBound), (int) (100 * team.density() / upperBound));
  }

  /** The warning for a team that is larger than its seats. */
  static String growth(int seats, int limit, boolean fewest) {
    return "The team had to grow from %d to %s: %s."
        .formatted(
            seats,
            Wording.people(limit),
            fewest ? "no smaller team meets the request" : "the search found no smaller one");
  }

  /** The warning for a team in roles that is not connected. */
  static String split(int groups, boolean unavoidable) {
    return "The team is in %d groups: %s."
        .formatted(
            groups,
            unavoidable
                ? "no connected team can fill the seats"
                : "the search found no connected one");
  }

  private static Optional<String> names(
      FormedTeam team, Predicate<FormedTeam.SeatedMember> test, String singular, String plural) {
    List<String> names = team.members().stream().filter(test).map(TeamExplanation::shown).toList();
    return names.isEmpty()
        ? Optional.empty()
        : Optional.of(Wording.list(names) + " " + (names.size() == 1 ? singular : plural));
  }

  private static String shown(FormedTeam.SeatedMember member) {
    return Objects.requireNonNullElse(member.name(), member.person());
  }
}
