package dev.muster.stream;

import static org.assertj.core.api.Assertions.assertThat;

import dev.muster.avro.Member;
import dev.muster.avro.NetworkStatus;
import dev.muster.avro.Position;
import dev.muster.avro.TeamResult;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.kafka.streams.KeyValue;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class TopologyTest {
  private static final String TWO_DB = "'requirements':[{'skill':'DB','count':2}]";
  private static final Duration SECOND = Duration.ofSeconds(1);

  private Rig rig;

  @BeforeEach
  void start(@TempDir Path stateDir) {
    rig = new Rig(stateDir);
    rig.apply("Ann-Bo=4 Bo-Cy=2 Ann:DB Bo:DB Cy:DB");
  }

  @AfterEach
  void stop() {
    rig.close();
  }

  @Test
  void aNullValueDeletesByItsKeyAndRepeatsChangeNothing() {
    rig.send(rig.topics.people(), "default/ann", null);
    rig.send(rig.topics.people(), "default/ann", null);
    rig.send(rig.topics.people(), "default/nobody", null);
    rig.ask("'id':'r'," + TWO_DB);

    TeamResult result = onlyResult();
    assertThat(people(result)).containsExactly("Bo", "Cy");
    assertThat(result.getVersion()).isEqualTo(6);
  }

  @Test
  void aBadEventIsADeadLetterWithItsBytesCauseAndPosition() {
    rig.send(rig.topics.skills(), "k", "{'person':'Ann','skill':'DB','level':2}");
    rig.send(rig.topics.settings(), "s", "{'caseSensitiveIds':true}");
    rig.send(rig.topics.skills(), "default/Ann", null);
    rig.ask(TWO_DB);

    var letters = rig.output(rig.topics.deadLetters()).readRecordsToList();
    assertThat(letters)
        .extracting(letter -> letter.key())
        .containsExactly("k", "s", "default/Ann", null);
    assertThat(letters.get(1).value())
        .asString(StandardCharsets.UTF_8)
        .isEqualTo("{\"caseSensitiveIds\":true}");
    assertThat(letters.get(0).headers().lastHeader("__streams.errors.offset").value())
        .asString(StandardCharsets.UTF_8)
        .isEqualTo("3");
    assertThat(letters)
        .extracting(
            letter ->
                new String(
                    letter.headers().lastHeader("__streams.errors.message").value(),
                    StandardCharsets.UTF_8))
        .zipSatisfy(
            List.of(
                "level must be", "only while the network is empty", "null value", "id is missing"),
            (message, part) -> assertThat(message).contains(part));
  }

  @Test
  void aBadRequestWithAnIdIsInvalid() {
    rig.ask("'id':'r','requirements':[]");
    rig.ask("'id':'r','network':'No Such'," + TWO_DB);
    rig.ask("'id':'r','include':['Ann','Bo','Cy'],'maxSize':2," + TWO_DB);

    assertThat(rig.results())
        .hasSize(3)
        .allMatch(
            result ->
                result.getStatus().equals("INVALID")
                    && result.getReason().getCode().equals("BAD_REQUEST"));
  }

  @Test
  void aStatusComesAtMostOnceASecondAndOnlyAfterAnEvent() {
    rig.pass(Duration.ofMillis(20));
    rig.apply("Cy:DB");
    rig.pass(Duration.ofMillis(900));
    assertThat(rig.statuses())
        .singleElement()
        .extracting(NetworkStatus::getTopDensity)
        .isEqualTo(2.0);

    rig.pass(SECOND);
    rig.pass(SECOND);
    List<NetworkStatus> statuses = rig.statuses();
    assertThat(statuses).hasSize(1);
    NetworkStatus status = statuses.get(0);
    assertThat(status.getVersion()).isEqualTo(5);
    assertThat(status.getPositions()).contains(new Position(rig.topics.skills(), 0, 3L));
  }

  @Test
  void afterHoldsARequestUntilItsEventIsApplied() {
    rig.ask("'id':'r','after':[{'topic':'rig.collaborations','partition':0,'offset':2}]," + TWO_DB);
    rig.pass(SECOND);
    assertThat(rig.results()).isEmpty();

    rig.apply("Ann-Cy=9");
    rig.pass(SECOND);
    TeamResult result = onlyResult();
    assertThat(people(result)).containsExactly("Ann", "Cy");
    assertThat(result.getWarnings()).isEmpty();
  }

  @Test
  void afterGivesUpAtThirtySecondsAndACancellationWaitsItsTurn() {
    rig.ask(
        "'id':'w','watch':true,'after':[{'topic':'rig.people','partition':0,'offset':9}],"
            + TWO_DB);
    rig.ask("'id':'w','cancel':true");
    rig.pass(Duration.ofSeconds(29));
    assertThat(rig.results()).isEmpty();

    rig.pass(SECOND);
    List<TeamResult> results = rig.results();
    assertThat(results).extracting(TeamResult::getStatus).containsExactly("FOUND", "CANCELLED");
    assertThat(results.get(0).getWarnings()).singleElement().asString().contains("30 seconds");
  }

  @Test
  void heavyRequestsAreSpreadOverCommitsAndEachIsAnsweredOnce() {
    rig.nanosPerCall.set(SECOND.toNanos());
    IntStream.range(0, 4).forEach(i -> rig.ask("'id':'r" + i + "'," + TWO_DB));
    assertThat(rig.results()).extracting(TeamResult::getId).containsExactly("r0");

    IntStream.range(0, 6).forEach(i -> rig.pass(SECOND));
    assertThat(rig.results()).extracting(TeamResult::getId).containsExactly("r1", "r2", "r3");
  }

  @Test
  void aWatchSpeaksOnlyWhenItsAnswerChangesAndUntilANullValueEndsIt() {
    rig.ask("'id':'w','watch':true," + TWO_DB);
    rig.apply("Cy-Di=1");
    rig.pass(SECOND);
    assertThat(people(onlyResult())).containsExactly("Ann", "Bo");

    rig.apply("Bo-Cy=8");
    rig.pass(SECOND);
    TeamResult changed = onlyResult();
    assertThat(changed.getJoined()).containsExactly("Cy");
    assertThat(changed.getLeft()).containsExactly("Ann");

    rig.send(rig.topics.requests(), "default/w", null);
    rig.apply("Ann-Bo=20");
    rig.pass(SECOND);
    assertThat(onlyResult().getStatus()).isEqualTo("CANCELLED");
  }

  @Test
  void anInvalidRequestDoesNotCostTheWatchWithItsId() {
    rig.ask("'id':'w','watch':true," + TWO_DB);
    rig.ask("'id':'w','watch':true,'maxsize':3," + TWO_DB);
    rig.pass(SECOND);

    assertThat(rig.results())
        .extracting(TeamResult::getStatus)
        .containsExactly("FOUND", "INVALID", "FOUND");
  }

  @Test
  void aOneOffResultExpiresAndAWatchsDoesNot() {
    rig.ask("'id':'once'," + TWO_DB);
    rig.ask("'id':'w'," + TWO_DB);
    rig.ask("'id':'w','watch':true," + TWO_DB);
    rig.pass(Duration.ofMinutes(59));
    assertThat(rig.results()).hasSize(3);

    rig.pass(Duration.ofMinutes(2));
    assertThat(rig.output(rig.topics.results()).readKeyValuesToList())
        .containsExactly(KeyValue.pair("default/once", null));
    assertThat(rig.stored()).doesNotContain("once");
  }

  @Test
  void anErasedPersonIsGoneFromEveryStoreAndEveryWatchsResult() {
    rig.send(
        rig.topics.collaborations(),
        null,
        "{'id':'c','participants':['Zebedee','Ann'],'weight':9}");
    rig.apply("zebedee:DB");
    rig.send(rig.topics.people(), null, "{'person':'ZEBEDEE','name':'Zebedee Z'}");
    rig.ask("'id':'in','watch':true,'include':['Zebedee'],'alternatives':2," + TWO_DB);
    rig.ask("'id':'out','watch':true,'exclude':['Zebedee']," + TWO_DB);
    rig.ask("'id':'paper','watch':true,'algorithm':'densest-alk'," + TWO_DB);
    assertThat(rig.results()).hasSize(3);
    assertThat(rig.stored()).contains("Zebedee");

    rig.send(rig.topics.people(), null, "{'person':'Zebedee','deleted':true}");
    assertThat(rig.stored()).doesNotContainIgnoringCase("zebedee");
    rig.pass(SECOND);
    assertThat(rig.results())
        .hasSize(3)
        .allMatch(result -> result.getStatus().equals("FOUND"))
        .asString()
        .doesNotContainIgnoringCase("zebedee");
  }

  private TeamResult onlyResult() {
    List<TeamResult> results = rig.results();
    assertThat(results).hasSize(1);
    return results.get(0);
  }

  private static List<String> people(TeamResult result) {
    return result.getTeam().getMembers().stream().map(Member::getPerson).toList();
  }
}
