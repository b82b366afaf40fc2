package dev.muster.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.muster.avro.TeamResult;
import dev.muster.network.Network;
import dev.muster.support.Cli;
import dev.muster.support.Networks;
import dev.muster.support.SharedData;
import dev.muster.support.TestCluster;
import dev.muster.teams.Algorithm;
import dev.muster.teams.Answer;
import dev.muster.teams.Request;
import dev.muster.teams.Verifier;
import dev.muster.wire.Json;
import dev.muster.wire.Requests;
import dev.muster.wire.Results;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The main job: the dblp set through a real broker, against the same files read directly. */
class RealDataTest {
  private static final List<String> THRESHOLDS =
      List.of("--min-collaborations", "3", "--min-tie-weight", "2");

  @Test
  void theClusterGivesEveryAlgorithmsTeamAndTheLayersAsTheFilesDo(@TempDir Path folder)
      throws IOException {
    Path dblp = SharedData.path("dblp");
    Network network = SharedData.network("dblp-paper");
    List<Request> requests =
        Stream.of(Algorithm.values())
            .map(algorithm -> Networks.request(algorithm, "DB=3 DM=2"))
            .toList();
    Path file =
        Files.write(
            folder.resolve("requests.jsonl"),
            requests.stream()
                .map(request -> Json.write(Requests.toRecord("default", "r", request)))
                .toList());
    List<String> direct =
        Cli.output("ask", "--requests", file, "--from", dblp, THRESHOLDS).lines().toList();

    try (TestCluster.Instance muster = TestCluster.startMuster()) {
      Cli.output("load", dblp, THRESHOLDS, muster.flags());

      assertThat(Cli.output("ask", "--requests", file, muster.flags()).lines())
          .hasSameSizeAs(requests)
          .isEqualTo(direct);
      assertThat(
              Cli.output("layers", "--json", muster.flags())
                  .lines()
                  .map(Json::parse)
                  .map(layer -> layer.get("weight") + "," + layer.get("people").size()))
          .isEqualTo(
              Files.readAllLines(SharedData.path("reference/dblp-paper.layers.csv")).stream()
                  .skip(1)
                  .toList());
      assertThat(Cli.output("status", muster.flags())).contains("41,394");
    }
    assertThat(requests)
        .zipSatisfy(
            direct,
            (request, line) -> {
              Answer answer = Results.toAnswer(Json.read(line, TeamResult.class));
              assertThat(answer).isInstanceOf(Answer.Found.class);
              assertThat(Verifier.faults(network, request, answer)).isEmpty();
            });
  }
}
