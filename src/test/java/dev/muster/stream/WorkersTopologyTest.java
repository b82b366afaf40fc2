package dev.muster.stream;

import static dev.muster.stream.TopologyDriver.people;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import dev.muster.avro.TeamResult;
import dev.muster.engine.Engine;
import dev.muster.stream.task.StreamMetrics;
import dev.muster.stream.task.Workers;
import dev.muster.support.Networks;
import dev.muster.teams.Algorithm;
import dev.muster.teams.Effort;
import dev.muster.wire.Results;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What happens between handing a search to a worker and publishing its answer. */
class WorkersTopologyTest {
  private static final String PAIR = "'roles':[{'count':2,'skills':[{'skill':'DB'}]}]";
  private static final String BOOK = PAIR + ",'book':true,'start':'2027-03-01','end':'2027-03-31'";
  private static final Duration TICK = Duration.ofMillis(20);

  private final HeldWorkers workers = new HeldWorkers();
  private TopologyDriver driver;

  @BeforeEach
  void start(@TempDir Path stateDir) {
    driver =
        new TopologyDriver(
            stateDir, Map.of(), StreamMetrics.NONE, workers.workers(2, Duration.ZERO));
    driver.send(
        driver.topics.collaborations(),
        null,
        "{'id':'c','participants':['Zebedee','Jon'],'weight':9}");
    driver.apply("Jon-Kim=5 Kim-Lea=1 Zebedee:DB Jon:DB Kim:DB Lea:DB");
  }

  @AfterEach
  void stop() {
    driver.close();
  }

  @Test
  void eventsAndShortRequestsPassALongOneWhoseAnswerNamesItsVersion() {
    driver.ask("'id':'long','effort':'thorough'," + PAIR);
    driver.apply("Kim-Lea=20");
    driver.ask("'id':'short'," + PAIR);
    workers.runOne(Workers.Lane.NORMAL);
    driver.pass(TICK);
    workers.drain(driver);

    assertThat(driver.results())
        .extracting(TeamResult::getId, TeamResult::getVersion, TopologyDriver::people)
        .containsExactly(
            tuple("short", 8L, List.of("Kim", "Lea")),
            tuple("long", 7L, List.of("Jon", "Zebedee")));
  }

  @Test
  void oneNetworksBacklogDoesNotQueueAheadOfAnothers() {
    IntStream.range(0, 20).forEach(i -> driver.ask("'id':'r" + i + "'," + PAIR));
    driver.ask("'network':'other','id':'theirs'," + PAIR);

    IntStream.range(0, 3).forEach(i -> workers.runOne(Workers.Lane.NORMAL));
    driver.pass(TICK);
    assertThat(driver.results())
        .map(TeamResult::getId)
        .containsExactlyInAnyOrder("r0", "r1", "theirs");
    workers.drain(driver);
    assertThat(driver.results()).hasSize(18);
  }

  @Test
  void aRequestDoesNotQueueBehindWatchesThatAreSolvedAgain() {
    String watch =
        "'watch':true,'algorithm':'densest-alk','requirements':[{'skill':'DB','count':2}]";
    IntStream.range(0, 5).forEach(i -> driver.ask("'id':'w" + i + "'," + watch));
    workers.drain(driver);
    driver.results();
    driver.apply("Kim-Lea=20");
    driver.pass(TICK);
    assertThat(workers.waiting(Workers.Lane.WATCH)).isEqualTo(2);

    driver.ask("'id':'r'," + PAIR);
    workers.runOne(Workers.Lane.NORMAL);
    driver.pass(TICK);
    assertThat(driver.onlyResult().getId()).isEqualTo("r");
  }

  @Test
  void aRestartInMidSearchStillGivesOneResultAndACancellationWaitsForIt() {
    driver.ask("'id':'w','watch':true," + PAIR);
    driver.ask("'id':'w','cancel':true");
    workers.runOne(Workers.Lane.NORMAL);
    driver.restart();
    workers.drain(driver);

    assertThat(driver.results()).map(TeamResult::getStatus).containsExactly("FOUND", "CANCELLED");
  }

  @Test
  void nobodyWhoIsErasedDuringASearchIsNamedInItsResult() {
    driver.ask("'id':'plain'," + PAIR);
    driver.ask("'id':'watch','watch':true,'include':['Zebedee']," + PAIR);
    driver.ask("'id':'needs','include':['Zebedee']," + PAIR);
    driver.ask("'id':'short','roles':[{'count':5,'skills':[{'skill':'DB'}]}]");
    driver.send(driver.topics.people(), "default/zebedee", null);
    assertThat(driver.stored()).doesNotContainIgnoringCase("zebedee");
    workers.drain(driver);

    List<TeamResult> results = driver.results();
    assertThat(results)
        .extracting(TeamResult::getId, TeamResult::getStatus)
        .containsExactlyInAnyOrder(
            tuple("plain", "FOUND"),
            tuple("watch", "FOUND"),
            tuple("needs", "INVALID"),
            tuple("short", "NO_TEAM"));
    assertThat(results.toString()).doesNotContainIgnoringCase("zebedee");
  }

  @Test
  void aTeamThatWasTakenDuringItsSearchIsSoughtAgainBeforeItIsBooked() {
    driver.ask("'id':'r','project':'Vega'," + BOOK);
    driver.send(
        driver.topics.bookings(),
        null,
        "{'id':'b','person':'Zebedee','project':'Lyra','start':'2027-03-31'}");
    workers.drain(driver);

    assertThat(people(driver.onlyResult())).containsExactly("Jon", "Kim");
    assertThat(driver.bookings()).hasSize(3);
  }

  @Test
  void bookingsAreSoughtOneAtATimeAndInOrder() {
    driver.ask("'id':'first','project':'Vega','effort':'thorough'," + BOOK);
    driver.ask("'id':'second','project':'Lyra'," + BOOK);
    driver.pass(TICK);
    assertThat(workers.waiting(Workers.Lane.NORMAL)).isZero();
    workers.drain(driver);

    assertThat(driver.results())
        .map(TopologyDriver::people)
        .containsExactly(List.of("Jon", "Zebedee"), List.of("Kim", "Lea"));
  }

  @Test
  void aWatchThatOpensOnASnapshotCatchesUp() {
    driver.ask("'id':'w','watch':true," + PAIR);
    driver.apply("Kim-Lea=20");
    workers.drain(driver);

    assertThat(driver.results())
        .last()
        .extracting(TopologyDriver::people)
        .isEqualTo(List.of("Kim", "Lea"));
  }

  @Test
  void aSearchThatTheWriterStopsGivesTheSameAnswerOnAWorker(@TempDir Path stateDir) {
    Engine engine = new Engine();
    Random random = new Random(1);
    StringBuilder words = new StringBuilder();
    for (int person = 0; person < 60; person++) {
      words.append(" p").append(person).append(":DB");
      for (int tie = 0; tie < 8 && person > 0; tie++) {
        words.append(" p" + person + "-p" + random.nextInt(person) + "=" + (1 + random.nextInt(3)));
      }
    }
    Networks.changes(words.toString().strip()).forEach(engine::apply);
    HeldWorkers held = new HeldWorkers();
    try (TopologyDriver slow =
        new TopologyDriver(
            stateDir, Map.of(), StreamMetrics.NONE, held.workers(1, Duration.ofNanos(1)))) {
      slow.apply(words.toString().strip());
      slow.nanosPerCall.set(10);
      slow.ask("'id':'r','effort':'quick','requirements':[{'skill':'DB','count':14}]");
      assertThat(held.waiting(Workers.Lane.NORMAL)).isOne();
      held.drain(slow);

      assertThat(Results.toAnswer(slow.onlyResult()))
          .isEqualTo(
              engine.solve(
                  Networks.request(Algorithm.BEST, "DB=14").toBuilder()
                      .effort(Effort.QUICK)
                      .build()));
    }
  }
}
