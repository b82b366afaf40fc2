package dev.muster.teams.best;

import dev.muster.network.Network;
import dev.muster.teams.Answer;
import dev.muster.teams.Request;
import dev.muster.teams.SeatRule;
import dev.muster.teams.Vacancy;
import dev.muster.teams.best.model.SearchContext;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.Stream;

/** Tells, with no search, when some changes cannot have outdated a watch's answer. */
final class WatchRelevance {
  private final SearchContext context;
  private final Network network;
  private final Request request;
  private final ChangesSinceCheck changes;

  WatchRelevance(SearchContext context, Request request, ChangesSinceCheck changes) {
    this.context = context;
    this.request = request;
    this.changes = changes;
    network = context.network;
  }

  boolean mayChange(Answer answer) {
    return changes.coverEverything()
        || (answer instanceof Answer.Found found
            ? mayChangeTeam(found)
            : mayChangeReason((Answer.NoTeam) answer));
  }

  private boolean mayChangeTeam(Answer.Found found) {
    if (changes.isEmpty()) {
      return false;
    }
    if (changes.touch(found.team())
        || found.alternatives().stream().anyMatch(changes::touch)
        || (!changes.people().isEmpty()
            && !Prechecks.stillHold(network, request, found.warnings()))) {
      return true;
    }
    IntPredicate mayJoin = mayJoin();
    return changes
            .people()
            .intStream()
            .anyMatch(person -> network.isEligible(person) && mayJoin.test(person))
        || changes.gains(context.layers).stream()
            .anyMatch(gain -> mayJoin.test(gain.person()) && mayJoin.test(gain.other()));
  }

  private IntPredicate mayJoin() {
    if (!request.hasRoles()) {
      return SeatRule.ofAnyMember(network, request)::fits;
    }
    List<SeatRule> rules = SeatRule.allOf(network, request);
    return person -> rules.stream().anyMatch(rule -> rule.fits(person));
  }

  /** Weight alone never makes a team possible, but any tie may decide between two partial teams. */
  private boolean mayChangeReason(Answer.NoTeam answer) {

    boolean tiesMatter =
        switch (answer.reason().code()) {
          case BAD_REQUEST, NOT_ENOUGH_PEOPLE -> false;
          case NOT_CONNECTED, OVER_LIMITS, NOT_FOUND -> request.connected() && !request.hasRoles();
        };
    return !changes.people().isEmpty()
        || (tiesMatter && changes.tiesCameOrWent())
        || (!answer.openSeats().isEmpty() && !changes.isEmpty())
        || countsCollaborations(answer);
  }

  /** Whether it says how many collaborations someone has, which can change with no other sign. */
  private boolean countsCollaborations(Answer.NoTeam answer) {
    Stream<String> nearMisses =
        answer.openSeats().stream()
            .flatMap(open -> open.nearMisses().stream())
            .map(Vacancy.AlmostFit::person);
    return network
        .findPeople(Stream.concat(request.include().stream(), nearMisses))
        .anyMatch(person -> network.isAvailable(person) && !network.isEligible(person));
  }
}
