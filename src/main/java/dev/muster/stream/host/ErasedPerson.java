package dev.muster.stream.host;

import com.fasterxml.jackson.databind.JsonNode;
import dev.muster.avro.TeamRequest;
import dev.muster.network.Change;
import dev.muster.network.Network;
import dev.muster.stream.store.Submission;
import dev.muster.wire.Requests;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Function;
import java.util.function.Predicate;
import org.apache.avro.specific.SpecificRecordBase;

/** Someone who has just been erased, kept only until no search that knew them is under way. */
record ErasedPerson(Predicate<String> hasId, Predicate<String> isInText) {
  /** Whom a change erases, if anyone. Call it before the change is applied. */
  static Optional<ErasedPerson> by(Change change, Network network) {
    if (!(change instanceof Change.Erase erasure)) {
      return Optional.empty();
    }
    String key = network.keyOf(erasure.person());
    OptionalInt person = network.findPerson(erasure.person());
    String name = person.isPresent() ? network.name(person.getAsInt()) : null;
    // By key, as a snapshot may spell the id otherwise, or know someone who has since gone.
    return Optional.of(
        new ErasedPerson(
            id -> network.keyOf(id).equals(key),
            text -> network.keyOf(text).contains(key) || (name != null && text.contains(name))));
  }

  /**
   * A request without this person. A watch goes on without them. Any other request that includes
   * them can no longer be met, and its reason must not name them.
   *
   * @param rebuild makes the request's record from its teams
   */
  Submission removeFrom(
      Submission request,
      List<TeamRequest> teams,
      Function<List<TeamRequest>, SpecificRecordBase> rebuild) {
    List<TeamRequest> rest = teams.stream().map(this::removeFrom).toList();
    if (rest.equals(teams)) {
      return request;
    }
    boolean needed =
        !request.opensWatch()
            && teams.stream().anyMatch(team -> team.getInclude().stream().anyMatch(hasId));
    return new Submission(
        request.kind(),
        rebuild.apply(rest),
        needed ? "someone in include was erased while the request was waiting" : null);
  }

  TeamRequest removeFrom(TeamRequest request) {
    TeamRequest rest = Requests.copy(request);
    rest.setInclude(request.getInclude().stream().filter(hasId.negate()).toList());
    rest.setExclude(request.getExclude().stream().filter(hasId.negate()).toList());
    return rest;
  }

  /** Looks in every text, so that reasons and explanations count. A false yes costs one search. */
  boolean isNamedIn(JsonNode json) {
    return json.isTextual()
        ? isInText.test(json.textValue())
        : json.valueStream().anyMatch(this::isNamedIn);
  }
}
