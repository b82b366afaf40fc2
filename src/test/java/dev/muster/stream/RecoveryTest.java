package dev.muster.stream;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.awaitility.Awaitility.await;

import dev.muster.avro.Collaboration;
import dev.muster.avro.PersonUpdate;
import dev.muster.avro.SkillUpdate;
import dev.muster.avro.TeamRequest;
import dev.muster.avro.TeamResult;
import dev.muster.client.MusterClient;
import dev.muster.stream.store.Stores;
import dev.muster.stream.task.StreamMetrics;
import dev.muster.support.Networks;
import dev.muster.support.Records;
import dev.muster.support.TestCluster;
import dev.muster.teams.Algorithm;
import dev.muster.wire.Json;
import dev.muster.wire.Requests;
import dev.muster.wire.Topics;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Properties;
import java.util.UUID;
import java.util.stream.IntStream;
import org.apache.kafka.clients.admin.Admin;
import org.apache.kafka.clients.admin.AlterConfigOp;
import org.apache.kafka.clients.admin.ConfigEntry;
import org.apache.kafka.clients.admin.NewTopic;
import org.apache.kafka.clients.admin.RecordsToDelete;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.apache.kafka.clients.consumer.KafkaConsumer;
import org.apache.kafka.common.TopicPartition;
import org.apache.kafka.common.config.ConfigResource;
import org.apache.kafka.common.serialization.StringDeserializer;
import org.awaitility.core.ConditionFactory;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What an instance does when the cluster or its own disk is not as it left them. */
class RecoveryTest {
  private static final Duration PATIENCE = Duration.ofMinutes(2);

  private final Properties settings = TestCluster.freshProperties();
  private final Topics topics = Topics.of(settings);
  private final Admin admin = Admin.create(settings);
  private final Records records = new Records(settings);
  private final StreamSettings stream = new StreamSettings(settings);

  @BeforeEach
  void useOnePartition() {
    settings.setProperty(StreamSettings.PARTITIONS, "1");
  }

  @AfterEach
  void close() {
    records.close();
    admin.close();
  }

  @Test
  void lostOffsetsApplyNothingTwiceAndDeletedInputIsReported() throws Exception {
    try (var muster = new TestCluster.Instance(settings);
        var client = MusterClient.connect(settings)) {
      records.put(topics.skills(), "not an event");
      client.publish(new SkillUpdate("default", "Ann", "DB", 1.0));
      client.publish(new SkillUpdate("default", "Ann", "DB", 0.5));
      client.publish(new PersonUpdate("default", "Bo", null, null, null, false));
      assertThat(client.ask(request("before")).getVersion()).isEqualTo(3);
      muster.close();

      long unread = records.put(topics.people(), "{\"person\":\"Cy\"}").offset();
      admin
          .deleteRecords(
              Map.of(
                  new TopicPartition(topics.people(), 0), RecordsToDelete.beforeOffset(unread + 1)))
          .all()
          .get();
      assertThat(missedRecords()).containsExactly(topics.people() + " 1");

      admin.deleteConsumerGroups(List.of(stream.applicationId())).all().get();
      muster.restart();
      client.publish(new SkillUpdate("default", "Di", "DB", 1.0));

      assertThat(client.ask(request("after")).getVersion()).isEqualTo(4);
      assertThat(records.read(topics.results()))
          .map(ConsumerRecord::key)
          .containsExactly("default/before", "default/after");
      assertThat(records.read(topics.deadLetters())).hasSize(1);
    }
  }

  @Test
  void anImageIsKeptOnlyWhileItsInstanceIsDownAndAStaleOneIsNotUsed(@TempDir Path otherDisk)
      throws Exception {
    Properties elsewhere = (Properties) settings.clone();
    elsewhere.setProperty("state.dir", otherDisk.toString());
    Path images = stream.stateDirectory().resolve(stream.applicationId()).resolve("images");
    try (var muster = new TestCluster.Instance(settings);
        var client = MusterClient.connect(settings)) {
      client.publish(new SkillUpdate("default", "Ann", "DB", 1.0));
      client.publish(new PersonUpdate("default", "Ann", "Ann Lee", null, null, false));
      TeamResult before = client.ask(request("before"));
      muster.close();
      assertThat(images.resolve("0-default")).content(StandardCharsets.ISO_8859_1).contains("Ann");
      Files.copy(images.resolve("0-default"), images.resolve("1-moved-away"));

      muster.restart();
      assertThat(client.ask(request("after")).getTeam()).isNotNull().isEqualTo(before.getTeam());
      await().atMost(PATIENCE).untilAsserted(() -> assertThat(images).doesNotExist());
      muster.close();

      try (var unused = new TestCluster.Instance(elsewhere)) {
        client.publish(new PersonUpdate("default", "Ann", null, null, null, true));
        client.awaitApplied("default");
      }
      muster.restart();
      assertThat(client.ask(request("erased")).getStatus()).isEqualTo("NO_TEAM");
    }
  }

  @Test
  void anOldDiskDoesNotBringBackSomeoneWhoseErasureWasCompactedAway(@TempDir Path otherDisk)
      throws Exception {
    Properties elsewhere = (Properties) settings.clone();
    elsewhere.setProperty("state.dir", otherDisk.toString());
    String changelog = Stores.changelog(stream.applicationId(), Stores.FACTS);
    try (var muster = new TestCluster.Instance(settings);
        var client = MusterClient.connect(settings)) {
      client.publish(new SkillUpdate("default", "Ann", "DB", 1.0));
      client.awaitApplied("default");
      muster.close();

      try (var unused = new TestCluster.Instance(elsewhere)) {
        configure(ConfigResource.Type.BROKER, "", Map.of("log.cleaner.backoff.ms", "100"));
        configure(
            ConfigResource.Type.TOPIC,
            changelog,
            Map.of(
                "delete.retention.ms", "1", "segment.ms", "1", "min.cleanable.dirty.ratio", "0"));
        client.publish(new PersonUpdate("default", "Ann", null, null, null, true));
        // The broker compacts only what a later write has closed.
        await()
            .atMost(PATIENCE)
            .until(
                () -> {
                  client.publish(
                      new PersonUpdate(
                          "filler", "Bo", UUID.randomUUID().toString(), null, null, false));
                  return records.read(changelog).stream()
                      .noneMatch(record -> record.key().startsWith("default/k/"));
                });
      } finally {
        configure(ConfigResource.Type.BROKER, "", Map.of("log.cleaner.backoff.ms", "15000"));
      }
      muster.restart();

      assertThat(client.ask(request("r")).getStatus()).isEqualTo("NO_TEAM");
    }
  }

  @Test
  void anInstanceWaitsForAnotherReleaseGetsPastALoweredLimitAndReportsAStall() throws Exception {
    settings.setProperty("transaction.timeout.ms", "2000");
    // A failed thread stays in the group for this long.
    settings.setProperty("session.timeout.ms", "6000");
    settings.setProperty("heartbeat.interval.ms", "200");
    new TopicSetup(admin, stream).createMissing();
    Properties old = TestCluster.properties();
    old.putAll(
        Map.of(
            "group.id",
            stream.applicationId(),
            "client.id",
            "muster-1-StreamThread-1-consumer",
            "enable.auto.commit",
            "false"));
    try (var member =
        new KafkaConsumer<>(old, new StringDeserializer(), new StringDeserializer())) {
      member.subscribe(List.of(topics.skills()));
      await()
          .atMost(PATIENCE)
          .pollInSameThread()
          .until(
              () -> member.poll(Duration.ofMillis(50)).isEmpty() && !member.assignment().isEmpty());
      try (StreamService service = StreamService.start(settings, StreamMetrics.NONE)) {
        assertThat(service.whyNotReady().orElseThrow())
            .contains("another release", "1.0.0", "Upgrade");
        assertThat(service.whyNotLive()).isEmpty();
        member.close();
        ConditionFactory whileThreadsFail = await().atMost(PATIENCE).dontCatchUncaughtExceptions();
        whileThreadsFail.until(service::isReady);

        configure(
            ConfigResource.Type.TOPIC,
            Stores.changelog(stream.applicationId(), Stores.FACTS),
            Map.of("max.message.bytes", "1000"));
        List<String> people = IntStream.range(0, 20).mapToObj(i -> "%099d".formatted(i)).toList();
        records.put(
            topics.collaborations(),
            Json.write(new Collaboration("default", "large", people, 1.0, null, false)));
        assertThat(Records.error(records.read(topics.deadLetters(), 1).get(0), "message"))
            .contains("max.message.bytes is 1,000");

        records.send(stream.journal(), "no address", new byte[] {1}).get();
        whileThreadsFail.until(() -> service.whyNotLive().isPresent());
        assertThat(service.whyNotLive().orElseThrow())
            .contains("no progress for", "times in a row");
        assertThat(service.stalledFor()).isGreaterThan(Duration.ofSeconds(4));
      }
    }
  }

  @Test
  void topicsGetTheSettingsThatTheGuaranteesNeedUnlessSomeoneChoseOthers() throws Exception {
    create(topics.skills(), 1, Map.of());
    create(topics.people(), 1, Map.of("message.timestamp.type", "CreateTime"));
    create(topics.results(), 1, Map.of());
    TopicSetup setup = new TopicSetup(admin, stream);
    setup.createMissing();
    setup.checkExisting();

    await()
        .atMost(PATIENCE)
        .ignoreExceptions()
        .untilAsserted(
            () -> {
              assertThat(List.of(topics.skills(), topics.bookings(), topics.people()))
                  .map(topic -> setting(topic, "message.timestamp.type"))
                  .containsExactly("LogAppendTime", "LogAppendTime", "CreateTime");
              for (String topic : List.of(topics.results(), topics.planResults())) {
                assertThat(setting(topic, "cleanup.policy")).isEqualTo("compact");
                assertThat(setting(topic, "min.compaction.lag.ms")).isEqualTo("3600000");
              }
            });
  }

  @Test
  void topicsThatWouldLoseStateAreRefusedByName() throws Exception {
    String changelog = stream.changelogs().get(0);
    create(changelog, 2, Map.of("cleanup.policy", "delete"));
    assertThat(new TopicSetup(admin, stream).journalPartitions()).isEqualTo(2);
    assertThatThrownBy(() -> StreamService.start(settings, StreamMetrics.NONE))
        .hasMessageContaining(changelog + " has cleanup.policy=delete");

    create(stream.journal(), 3, Map.of());
    assertThatThrownBy(new TopicSetup(admin, stream)::journalPartitions)
        .hasMessageContainingAll(stream.journal() + "=3", changelog + "=2");
  }

  private List<String> missedRecords() {
    List<String> missed = new ArrayList<>();
    StreamMetrics metrics =
        new StreamMetrics() {
          @Override
          public void recordsMissed(String topic, long offsets) {
            missed.add(topic + " " + offsets);
          }
        };
    ClusterInspector inspector = new ClusterInspector(admin, stream);
    inspector.reportMissedRecords(metrics);
    inspector.reportMissedRecords(metrics);
    return missed;
  }

  private static TeamRequest request(String id) {
    return Requests.toRecord("default", id, Networks.request(Algorithm.BEST, "DB=1"));
  }

  private void create(String topic, int partitions, Map<String, String> config) throws Exception {
    admin
        .createTopics(List.of(new NewTopic(topic, partitions, (short) 1).configs(config)))
        .all()
        .get();
    await().atMost(PATIENCE).until(() -> admin.listTopics().names().get().contains(topic));
  }

  private void configure(ConfigResource.Type type, String name, Map<String, String> config)
      throws Exception {
    List<AlterConfigOp> changes =
        config.entrySet().stream()
            .map(
                entry ->
                    new AlterConfigOp(
                        new ConfigEntry(entry.getKey(), entry.getValue()),
                        AlterConfigOp.OpType.SET))
            .toList();
    admin.incrementalAlterConfigs(Map.of(new ConfigResource(type, name), changes)).all().get();
  }

  private String setting(String topic, String name) {
    ConfigResource resource = new ConfigResource(ConfigResource.Type.TOPIC, topic);
    return SetupException.answerTo(admin.describeConfigs(List.of(resource)).all())
        .get(resource)
        .get(name)
        .value();
  }
}
