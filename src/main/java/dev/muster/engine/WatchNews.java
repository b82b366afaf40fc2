package dev.muster.engine;

import dev.muster.network.Change;
import dev.muster.network.Network;
import dev.muster.network.Settings;
import dev.muster.teams.Answer;
import dev.muster.teams.FormedTeam;
import dev.muster.teams.Request;
import it.unimi.dsi.fastutil.HashCommon;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Decides whether a watch's new answer is worth a result: when it has another status or team, or
 * when something that the last result said is no longer so. Weights that have merely faded are no
 * news.
 */
final class WatchNews {
  /**
   * What an answer's weights rested on when they were last known to be right.
   *
   * @param history a hash of the collaborations within its teams, if weights fade
   * @param lastTogether the newest of those in its team, which the explanation tells of
   */
  record WeightBasis(
      Settings settings,
      long fadingStep,
      long history,
      Optional<Change.Collaborate> lastTogether) {}

  private final Network network;

  WatchNews(Network network) {
    this.network = network;
  }

  WeightBasis basisOf(Answer answer) {
    long history = 0;
    if (network.settings().halfLifeDays() > 0) {
      for (FormedTeam team : Watch.teams(answer)) {
        history = HashCommon.mix(history + network.hashOfSharedWork(numbers(team.people())));
      }
    }
    return new WeightBasis(
        network.settings(),
        network.fadingStep(),
        history,
        network.lastTogether(numbers(Watch.members(answer))));
  }

  /**
   * Whether an answer calls for a result.
   *
   * @param basis that of the published answer, unless the watch has been restored since
   * @param settled the answer comes from a full solve, so no proof is still to come
   */
  boolean isNews(Watch watch, @Nullable WeightBasis basis, Answer answer, boolean settled) {
    Request request = watch.request();
    Answer published = watch.answer();
    if (published.getClass() != answer.getClass()
        || (VerifiedSolvers.isBest(request) && !published.warnings().equals(answer.warnings()))) {
      return true;
    }
    WeightBasis now = basisOf(published);
    boolean faded =
        basis != null
            && now.fadingStep > basis.fadingStep
            && now.history == basis.history
            && now.settings.equals(basis.settings);
    if (published instanceof Answer.Found before && answer instanceof Answer.Found after) {
      return !keys(before.team().people()).equals(keys(after.team().people()))
          || after.alternatives().size() != before.alternatives().size()
          || (settled && before.optimal() && !after.optimal())
          || (basis != null
              && !Objects.equals(before.explanation(), after.explanation())
              && !sameOccasion(basis, now))
          || !Watch.teams(before).stream()
              .allMatch(
                  team ->
                      CurrentTeam.of(network, request, team)
                          .filter(current -> readsAlike(team, current, faded))
                          .isPresent());
    }
    Answer.NoTeam before = (Answer.NoTeam) published;
    Answer.NoTeam after = (Answer.NoTeam) answer;
    FormedTeam partial = before.partialTeam();
    return !before.reason().equals(after.reason())
        || !before.openSeats().equals(after.openSeats())
        || ((partial == null || after.partialTeam() == null)
            ? !Objects.equals(partial, after.partialTeam())
            : !readsAlike(partial, after.partialTeam(), faded));
  }

  /** For an answer that is no news: later checks must look after the teams that readers have. */
  Answer withPublishedTeams(Watch watch, Answer answer) {
    if (!(watch.answer() instanceof Answer.Found before && answer instanceof Answer.Found after)) {
      return answer;
    }
    List<FormedTeam> teams =
        Watch.teams(before).stream()
            .map(team -> CurrentTeam.of(network, watch.request(), team).orElseThrow())
            .toList();
    return new Answer.Found(
        teams.get(0),
        after.maxSize(),
        after.upperBound(),
        after.optimal(),
        teams.subList(1, teams.size()),
        after.warnings(),
        after.explanation());
  }

  private boolean sameOccasion(WeightBasis was, WeightBasis is) {
    Function<Change.Collaborate, Object> occasion =
        work ->
            List.of(
                work.id(),
                Objects.requireNonNull(work.time()),
                keys(work.participants()).stream().sorted().toList());
    return was.lastTogether.map(occasion).equals(is.lastTogether.map(occasion));
  }

  /** Equal but for how ids are spelled, and for weights if they have faded. */
  private boolean readsAlike(FormedTeam was, FormedTeam is, boolean faded) {
    Function<FormedTeam.SeatedMember, Object> member =
        each ->
            new FormedTeam.SeatedMember(
                network.keyOf(each.person()),
                each.name(),
                each.skills(),
                0,
                each.cost(),
                each.connector(),
                each.role(),
                each.leaveDays(),
                each.tentativeOn());
    Function<FormedTeam.MemberTie, Object> tie =
        each ->
            new FormedTeam.MemberTie(
                network.keyOf(each.source()),
                network.keyOf(each.target()),
                faded ? 0 : each.weight());
    return was.members().stream()
            .map(member)
            .toList()
            .equals(is.members().stream().map(member).toList())
        && was.ties().stream().map(tie).toList().equals(is.ties().stream().map(tie).toList());
  }

  private List<String> keys(List<String> people) {
    return people.stream().map(network::keyOf).toList();
  }

  private int[] numbers(List<String> people) {
    return network.findPeople(people.stream()).toArray();
  }
}
