package dev.muster.model;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.muster.wire.Json;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * Drives the topology with random steps, and holds it against a plain model after each. {@code
 * -Dmodel.runs=1000} is the long form, and {@code -Dmodel.seed} is the first run's seed. A failure
 * leaves its steps in {@code target/model-steps.txt}.
 */
class ModelTest {
  private static final int RUNS = Integer.getInteger("model.runs", 4);
  private static final long SEED = Long.getLong("model.seed", 1);

  private static final long[] RARE_SEEDS = {
    101, // A plan lacks a pinned team.
    104, // Weights are faded and split.
    123, // Someone who had left a plan is erased.
    1151, // An erasure changes the split of a faded weight.
    1526, // Someone is respelled and erased during a search.
    1556, // A team could be seated otherwise, and later must be.
  };

  private static final int STEPS = 150;
  private static final int WATCHES = 6;

  @TempDir Path folder;

  static LongStream seeds() {
    return LongStream.concat(LongStream.range(SEED, SEED + RUNS), LongStream.of(RARE_SEEDS));
  }

  @ParameterizedTest(name = "seed {0}")
  @MethodSource("seeds")
  void everyWatchStaysTrueAndEqualsAFreshRequest(long seed) throws IOException {
    run(
        seed % 2 == 0,
        topology -> {
          Random random = new Random(new SplittableRandom(seed).nextLong());
          RandomSteps steps = new RandomSteps(random, topology.schedule());
          for (int event = random.nextInt(40); event > 0; event--) {
            topology.apply(steps.event());
          }
          for (int step = 0; step < STEPS; step++) {
            take(topology, steps, random);
            topology.check();
          }
        });
  }

  /** A result with all its ties would take 20 MB, so each of these steps must cut it. */
  @Test
  void aTeamTooLargeForARecordGoesThroughEveryKindOfStep() throws IOException {
    List<String> people = IntStream.range(0, 200).mapToObj(n -> n + "界".repeat(250)).toList();
    ObjectNode watch =
        object("{'id': 'w', 'watch': true, 'requirements': [{'skill': 'x', 'count': 198}]}");
    run(
        false,
        topology -> {
          ObjectNode all = object("{'id': 'all'}");
          people.forEach(all.putArray("participants")::add);
          topology.apply(new RandomSteps.Event("collaborations", all));
          for (String person : people) {
            topology.apply(
                new RandomSteps.Event("skills", object("{'skill': 'x'}").put("person", person)));
          }
          topology.ask(watch);
          topology.mistype("w");
          topology.restart();
          topology.apply(
              new RandomSteps.Event(
                  "people", object("{'deleted': true}").put("person", people.get(100))));
          topology.check();
        });
  }

  private static void take(CheckedTopology topology, RandomSteps steps, Random random) {
    String id = "w" + random.nextInt(WATCHES);
    int kind = random.nextInt(100);
    if (kind < 50) {
      topology.apply(steps.event());
    } else if (kind < 60) {
      for (int burst = 0; burst < 6; burst++) {
        topology.apply(random.nextInt(20) == 0 ? steps.erasure() : steps.event());
        if (random.nextBoolean()) {
          topology.tick();
        }
      }
    } else if (kind < 62) {
      topology.apply(steps.erasure());
    } else if (kind < 91) {
      ObjectNode request = request(steps, random, id);
      if (random.nextInt(3) == 0) {
        topology.askOvertaken(request, steps.event());
      } else {
        topology.ask(request);
      }
    } else if (kind < 93) {
      topology.cancel(id, false);
    } else if (kind < 94) {
      topology.cancel("plan", true);
    } else if (kind < 97) {
      topology.mistype(id);
    } else {
      // The watches have not yet seen this event when the process ends.
      topology.apply(steps.event());
      topology.restart();
    }
  }

  private static ObjectNode request(RandomSteps steps, Random random, String id) {
    int kind = random.nextInt(14);
    if (kind < 8) {
      return steps.request().put("id", id).put("watch", kind > 0);
    } else if (kind < 11) {
      return steps.requestToBook().put("id", "booking");
    } else if (kind < 13) {
      return steps.plan().put("id", "plan").put("watch", true);
    }
    return steps
        .plan()
        .put("id", "booking")
        .put("book", true)
        .put("tentative", random.nextBoolean());
  }

  private void run(boolean slowWorkers, Consumer<CheckedTopology> steps) throws IOException {
    try (CheckedTopology topology = new CheckedTopology(folder, slowWorkers)) {
      try {
        steps.accept(topology);
      } catch (AssertionError | RuntimeException e) {
        List<String> taken = topology.steps();
        Files.write(Path.of("target", "model-steps.txt"), taken);
        throw new AssertionError(
            "After step %d, %.500s: %s"
                .formatted(taken.size(), taken.get(taken.size() - 1), e.getMessage()),
            e);
      }
    }
  }

  private static ObjectNode object(String json) {
    return (ObjectNode) Json.parse(json.replace('\'', '"'));
  }
}
