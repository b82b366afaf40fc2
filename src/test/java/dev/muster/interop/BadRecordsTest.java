package dev.muster.interop;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import dev.muster.avro.Collaboration;
import dev.muster.avro.NetworkStatus;
import dev.muster.avro.TeamResult;
import dev.muster.client.MusterException;
import dev.muster.client.internal.Connection;
import dev.muster.interop.Malformed.Sample;
import dev.muster.support.AvroBytes;
import dev.muster.support.ChildProcess;
import dev.muster.support.Records;
import dev.muster.support.RegistryProxy;
import dev.muster.support.TestCluster;
import dev.muster.wire.Topics;
import dev.muster.wire.registry.AvroCodec;
import java.io.IOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Properties;
import java.util.concurrent.Future;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.apache.avro.Schema;
import org.apache.avro.SchemaBuilder;
import org.apache.avro.generic.GenericRecordBuilder;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.apache.kafka.clients.producer.RecordMetadata;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What a producer gets wrong costs only that record, and what the registry does costs none. */
class BadRecordsTest {
  private static final int MALFORMED = 10_000;

  /** Each has half a million ties, and together they would take twice the heap. */
  private static final int CROWDS = 50;

  private final Properties settings = TestCluster.freshProperties();
  private final Topics topics = Topics.of(settings);
  private final AvroCodec codec =
      new AvroCodec(Map.of("schema.registry.url", TestCluster.registryUrl()));
  private final Records records = new Records(TestCluster.properties());

  private Supplier<String> log = () -> "in this process";

  @TempDir Path directory;

  @AfterEach
  void close() {
    records.close();
  }

  @Test
  void aSmallHeapOutlastsTenThousandMalformedRecordsAndMoreTiesThanItCanHold() throws Exception {
    settings.setProperty(AvroCodec.SCHEMA_WAIT, "1000");
    try (ChildProcess muster = run()) {
      Malformed malformed = new Malformed(1, topics, codec);
      Map<Future<RecordMetadata>, Sample> sent = new LinkedHashMap<>();
      for (int number = 0; number < MALFORMED; number++) {
        Sample sample = malformed.next(number);
        sent.put(records.send(sample.topic(), "key", sample.value().array()), sample);
        Future<?> unused = records.send(topics.collaborations(), null, good(number));
      }
      Map<String, Sample> unreadable = new HashMap<>();
      Map<String, Sample> invalid = new HashMap<>();
      for (var entry : sent.entrySet()) {
        Sample sample = entry.getValue();
        if (sample.requestId() == null) {
          unreadable.put(sample.topic() + "@" + entry.getKey().get().offset(), sample);
        } else {
          invalid.put(sample.requestId(), sample);
        }
      }

      int letters = unreadable.size();
      NetworkStatus status = statusOnceItHas(MALFORMED);
      areExactlyTheDeadLetters(unreadable);
      areExactlyTheResults(invalid);
      assertThat(status.getVersion()).isEqualTo(MALFORMED);
      assertThat(status.getTies()).isEqualTo(MALFORMED);
      assertThat(muster.err().lines().count()).as("the log is not flooded").isLessThan(100);

      floodWithTies();
      records.put(topics.collaborations(), good(MALFORMED));
      assertThat(statusOnceItHas(MALFORMED + 1).getVersion()).isEqualTo(MALFORMED + 1);
      assertThat(records.read(topics.deadLetters(), letters + 1))
          .filteredOn(letter -> letter.key().startsWith("flood/"))
          .hasSizeBetween(1, CROWDS - 1)
          .allMatch(
              letter -> Records.error(letter, "message").contains("muster.max.network.bytes"));
      assertThat(muster.stop()).isZero();
    }
  }

  @Test
  void aRestartRepeatsNeitherTheGoodNorTheBad() throws Exception {
    try (TestCluster.Instance muster = new TestCluster.Instance(settings)) {
      records.put(topics.collaborations(), good(1));
      records.put(topics.collaborations(), "plain text");
      records.put(topics.collaborations(), Arrays.copyOf(good(2), 12));
      records.put(topics.collaborations(), good(3));
      assertThat(statusOnceItHas(2).getVersion()).isEqualTo(2);

      muster.restart();
      records.put(topics.collaborations(), good(4));

      assertThat(statusOnceItHas(3).getVersion()).isEqualTo(3);
      var letters = records.read(topics.deadLetters(), 2);
      assertThat(letters)
          .extracting(BadRecordsTest::origin)
          .containsExactly(topics.collaborations() + "@1", topics.collaborations() + "@2");
      assertThat(letters)
          .extracting(letter -> Records.error(letter, "partition"))
          .containsOnly("0");
      assertThat(Records.error(letters.get(1), "message")).contains("cut short");
    }
  }

  @Test
  void aRegistryThatAnswers503IsWaitedFor() throws Exception {
    Schema unseen =
        SchemaBuilder.record("Collaboration")
            .fields()
            .requiredString("id")
            .name("participants")
            .type()
            .array()
            .items()
            .stringType()
            .noDefault()
            .endRecord();
    byte[] value =
        AvroBytes.of(
            new GenericRecordBuilder(unseen)
                .set("id", "new")
                .set("participants", List.of("Ann", "Bo"))
                .build());
    try (RegistryProxy registry = RegistryProxy.to(TestCluster.registryUrl());
        ChildProcess muster = run("--schema-registry", registry.url())) {
      registry.failWith(503);
      int callsBefore = registry.calls().size();
      records.put(topics.collaborations(), value);
      records.put(topics.collaborations(), good(1));

      // A minute in all shows no more than a few tries do, and is for those who have the time.
      int tries = Integer.getInteger("muster.outage.tries", 4);
      await()
          .atMost(Duration.ofMinutes(5))
          .until(() -> registry.calls().size() >= callsBefore + tries);
      assertThat(probe(muster, "ready")).contains("DOWN", "schema registry", "503");
      assertThat(probe(muster, "live")).contains("UP");
      assertThat(muster.err()).contains("Waiting for the schema registry", "answered 503");

      registry.recover();
      assertThat(statusOnceItHas(2).getVersion()).isEqualTo(2);
      assertThat(records.read(topics.deadLetters())).isEmpty();
      assertThat(probe(muster, "ready")).contains("UP");
    }
  }

  private void floodWithTies() {
    for (int crowd = 0; crowd < CROWDS; crowd++) {
      String id = "crowd" + crowd;
      List<String> people = IntStream.range(0, 1_000).mapToObj(i -> id + "-" + i).toList();
      Future<?> unused =
          records.send(
              topics.collaborations(),
              null,
              codec.encode(
                  topics.collaborations(),
                  new Collaboration("flood", id, people, 1.0, null, false)));
    }
  }

  private void areExactlyTheDeadLetters(Map<String, Sample> due) {
    for (var letter : records.read(topics.deadLetters(), due.size())) {
      Sample sample = due.remove(origin(letter));
      assertThat(sample).as("a bad record at %s, refused once", origin(letter)).isNotNull();
      assertThat(letter.key()).isEqualTo("key");
      assertThat(ByteBuffer.wrap(letter.value()))
          .as("the original bytes")
          .isEqualTo(sample.value());
      assertThat(Records.error(letter, "message")).contains(sample.cause());
    }
    assertThat(due).isEmpty();
  }

  private void areExactlyTheResults(Map<String, Sample> due) {
    for (var record : records.read(topics.results(), due.size())) {
      TeamResult result = codec.decode(record.topic(), record.value(), TeamResult.class);
      Sample sample = due.remove(result.getId());
      assertThat(sample).as("one result for %s", result.getId()).isNotNull();
      assertThat(result.getStatus()).isEqualTo("INVALID");
      assertThat(result.getReason().getMessage()).contains(sample.cause());
    }
    assertThat(due).isEmpty();
  }

  private ChildProcess run(Object... flags) throws IOException {
    Path config =
        Files.write(
            directory.resolve("muster.properties"),
            settings.entrySet().stream().map(Object::toString).toList());
    ChildProcess muster =
        ChildProcess.muster(
            "run", "--command-config", config, "--http-port", 0, Arrays.asList(flags));
    log = muster::err;
    return muster.awaitReady();
  }

  private byte[] good(int number) {
    return codec.encode(
        topics.collaborations(),
        new Collaboration(
            "default", "good" + number, List.of("a" + number, "b" + number), 1.0, null, false));
  }

  private NetworkStatus statusOnceItHas(int collaborations) {
    try (Connection connection = new Connection(settings)) {
      return await()
          .atMost(Duration.ofMinutes(3))
          .until(
              () -> connection.status("default"),
              status -> status.getCollaborations() >= collaborations);
    } catch (MusterException e) {
      throw new AssertionError(
          "No status with " + collaborations + " collaborations. The log is " + log.get(), e);
    }
  }

  private static String origin(ConsumerRecord<?, ?> letter) {
    return Records.error(letter, "topic") + "@" + Records.error(letter, "offset");
  }

  private static String probe(ChildProcess muster, String name) throws Exception {
    String dashboard = muster.awaitLine("Muster is ready").replaceAll(".*dashboard (\\S+).*", "$1");
    var request = HttpRequest.newBuilder(URI.create(dashboard + "/health/" + name)).build();
    return HttpClient.newHttpClient().send(request, HttpResponse.BodyHandlers.ofString()).body();
  }
}
