package dev.muster.bench;

import static org.assertj.core.api.Assertions.assertThat;

import dev.muster.avro.Collaboration;
import dev.muster.avro.NetworkStatus;
import dev.muster.avro.TeamRequest;
import dev.muster.avro.TeamResult;
import dev.muster.client.Subscription;
import dev.muster.client.internal.Connection;
import dev.muster.network.Change;
import dev.muster.stream.StreamService;
import dev.muster.stream.StreamSettings;
import dev.muster.stream.task.StreamMetrics;
import dev.muster.support.Networks;
import dev.muster.teams.Algorithm;
import dev.muster.wire.Events;
import dev.muster.wire.Requests;
import dev.muster.wire.Results;
import dev.muster.wire.Topics;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.Stream;
import org.apache.kafka.common.utils.Utils;
import org.rocksdb.Options;
import org.rocksdb.RocksDB;
import org.rocksdb.RocksDBException;
import org.rocksdb.RocksIterator;

/** Loads a million people through a real broker, restarts, and asks while events flow. */
final class MillionLiveRow implements Measurement {
  private static final String NETWORK = "default";
  private static final int WATCHES = 20;
  private static final int EVENTS_A_SECOND = 200;

  private final AtomicLong lastSolve = new AtomicLong();
  private final StreamMetrics metrics =
      new StreamMetrics() {
        @Override
        public void solved(String algorithm, long nanos) {
          lastSolve.set(nanos);
        }
      };

  @Override
  public void run(Form form, ResultTable table) throws Exception {
    int people = form.pick(30_000, 1_000_000);
    String input = "generated, " + ResultTable.number(people);
    NetworkGenerator generator = new NetworkGenerator(people, 1);
    try (BenchmarkCluster cluster = new BenchmarkCluster();
        Connection client = new Connection(cluster.settings("muster"))) {
      TeamResult before;
      try (StreamService unused = cluster.startMuster("muster", StreamMetrics.NONE)) {
        long start = System.nanoTime();
        generator.forEach(change -> client.queue(Events.toRecord(NETWORK, change)));
        NetworkStatus status = client.awaitApplied(NETWORK);
        assertThat(status.getPeople()).isEqualTo(people);
        table.add(
            "Load through a broker, "
                + ResultTable.number((double) status.getVersion())
                + " changes",
            input,
            ResultTable.time((double) (System.nanoTime() - start)));
        before = client.ask(request("before", 0));
      }
      double reading = readStores(cluster.stateOf("muster"));
      for (boolean withImage : List.of(false, true)) {
        if (!withImage) {
          Utils.delete(
              cluster
                  .stateOf("muster")
                  .resolve(new StreamSettings(cluster.settings("muster")).applicationId())
                  .resolve("images")
                  .toFile());
        }
        System.gc();
        long start = System.nanoTime();
        try (StreamService unused = StreamService.start(cluster.settings("muster"), metrics)) {
          TeamResult after = client.ask(request("after", 0));
          double restart = (double) (System.nanoTime() - start);
          assertThat(after.getTeam()).isNotNull().isEqualTo(before.getTeam());
          table.add(
              "Restart to first answer" + (withImage ? "" : ", without an image"),
              input,
              ResultTable.time(restart),
              "reading the stores once",
              ResultTable.time(reading),
              restart / reading,
              withImage ? Target.atMost(3) : Target.NONE);
          if (withImage) {
            askWhileEventsFlow(client, generator, form.pick(10, 40), input, table);
          }
        }
      }
    }
  }

  private void askWhileEventsFlow(
      Connection client,
      NetworkGenerator generator,
      int requests,
      String input,
      ResultTable table) {
    List<TeamResult> watched = new ArrayList<>();
    for (int i = 0; i < WATCHES; i++) {
      TeamRequest watch = request("watch" + i, i);
      watch.setWatch(true);
      watched.add(client.ask(watch));
    }
    long[] solving = new long[requests];
    long[] answers = new long[requests];
    long[] changes = new long[WATCHES / 2];
    try (BusyEventFlow unused = new BusyEventFlow(client, generator, EVENTS_A_SECOND)) {
      for (int i = 0; i < requests; i++) {
        answers[i] = timeAnswer(client, request("r" + i, i));
        solving[i] = lastSolve.get();
      }
      Arrays.setAll(changes, i -> timeChange(client, watched.get(i)));
    }
    String load = input + ", " + EVENTS_A_SECOND + " events a second, " + WATCHES + " watches";
    double median = (double) Timing.percentile(answers, 50);
    double solve = (double) Timing.percentile(solving, 50);
    double slowest = (double) Timing.percentile(answers, 100);
    table.add(
        "A request, median",
        load,
        ResultTable.time(median),
        "its solving time",
        ResultTable.time(solve),
        median / solve,
        Target.atMost(2));
    table.add(
        "A request, slowest",
        load,
        ResultTable.time(slowest),
        "two seconds",
        "2 s",
        slowest / 2e9,
        Target.atMost(1));
    table.add("Event to changed result, median and slowest", load, spread(changes));
  }

  private static long timeAnswer(Connection client, TeamRequest request) {
    Timing.Timed<TeamResult> answer = Timing.once(() -> client.ask(request));
    assertThat(answer.result().getStatus()).isEqualTo(Results.FOUND);
    return answer.nanos();
  }

  /** Gives a watched team more joint work, and waits for the result that shows it. */
  private static long timeChange(Connection client, TeamResult watch) {
    double weight = 1_000;
    CompletableFuture<Long> shown = new CompletableFuture<>();
    try (Subscription results =
        client.onResults(
            false,
            Topics.key(NETWORK, watch.getId())::equals,
            result -> {
              if (result.getTeam().getWeight() > weight) {
                shown.complete(System.nanoTime());
              }
            })) {
      results.caughtUp().join();
      List<String> members =
          watch.getTeam().getMembers().stream().map(member -> member.getPerson()).toList();
      Collaboration boost = new Collaboration(NETWORK, "boost", members, weight, null, false);
      long start = System.nanoTime();
      client.queue(boost);
      long end = shown.orTimeout(2, TimeUnit.MINUTES).join();
      client.queue(Events.toRecord(NETWORK, new Change.Retract(boost.getId())));
      client.awaitApplied(NETWORK);
      return end - start;
    }
  }

  private static String spread(long[] nanos) {
    return ResultTable.time((double) Timing.percentile(nanos, 50))
        + ", "
        + ResultTable.time((double) Timing.percentile(nanos, 100));
  }

  private static TeamRequest request(String id, int number) {
    return Requests.toRecord(
        NETWORK,
        id,
        Networks.request(
            Algorithm.BEST,
            NetworkGenerator.skill(number % 7)
                + "=3 "
                + NetworkGenerator.skill(7 + number)
                + "=2"));
  }

  /** Opens each store, and copies every key and value out of it. Nothing is decoded. */
  private static double readStores(Path state) throws IOException, RocksDBException {
    List<Path> stores;
    try (Stream<Path> files = Files.walk(state)) {
      stores = files.filter(file -> file.endsWith("CURRENT")).map(Path::getParent).toList();
    }
    long start = System.nanoTime();
    long bytes = 0;
    for (Path store : stores) {
      try (Options options = new Options();
          RocksDB db = RocksDB.openReadOnly(options, store.toString());
          RocksIterator entries = db.newIterator()) {
        for (entries.seekToFirst(); entries.isValid(); entries.next()) {
          bytes += entries.key().length + entries.value().length;
        }
      }
    }
    assertThat(bytes).isGreaterThan(100_000);
    return (double) (System.nanoTime() - start);
  }
}
