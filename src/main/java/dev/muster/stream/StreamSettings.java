package dev.muster.stream;

import dev.muster.stream.store.Stores;
import dev.muster.stream.store.ValueWriter;
import dev.muster.stream.task.IndexImages;
import dev.muster.stream.task.InstanceContext;
import dev.muster.stream.task.InstanceLimits;
import dev.muster.stream.task.RequestTraffic;
import dev.muster.stream.task.RetryingCodec;
import dev.muster.stream.task.StallDetector;
import dev.muster.stream.task.StreamMetrics;
import dev.muster.stream.task.TopicFacts;
import dev.muster.stream.task.Workers;
import dev.muster.wire.PositiveSetting;
import dev.muster.wire.Topics;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Properties;
import java.util.UUID;
import java.util.function.LongSupplier;
import java.util.stream.Stream;
import org.apache.kafka.clients.consumer.ConsumerConfig;
import org.apache.kafka.clients.producer.ProducerConfig;
import org.apache.kafka.common.config.ConfigException;
import org.apache.kafka.common.config.TopicConfig;
import org.apache.kafka.streams.StreamsConfig;

/** Muster's own settings for the processor, and its defaults for those of Kafka Streams. */
public final class StreamSettings {
  /** How many partitions the journal gets when it is made; networks are spread over them. */
  public static final String PARTITIONS = "muster.partitions";

  /** How long a one-off result stays on the results topic. */
  public static final String RESULT_RETENTION = "muster.result.retention.ms";

  /** How many searches of each kind an instance runs at once. */
  public static final String WORKERS = "muster.workers";

  /** Ends the client id, by which other instances tell what this one can read. */
  static final String FORMAT_MARK = "-format" + ValueWriter.FORMAT;

  private static final Map<String, String> DEFAULTS =
      Map.ofEntries(
          Map.entry(StreamsConfig.PROCESSING_GUARANTEE_CONFIG, StreamsConfig.EXACTLY_ONCE_V2),
          Map.entry(StreamsConfig.ENSURE_EXPLICIT_INTERNAL_RESOURCE_NAMING_CONFIG, "true"),
          Map.entry(StreamsConfig.NUM_STANDBY_REPLICAS_CONFIG, "1"),
          Map.entry(StreamsConfig.ENABLE_METRICS_PUSH_CONFIG, "false"),
          // Bounds how late a tick comes when no record does.
          Map.entry(StreamsConfig.POLL_MS_CONFIG, "25"),
          // A fetch that waits on idle partitions holds up the next one for a busy partition.
          Map.entry(ConsumerConfig.FETCH_MAX_WAIT_MS_CONFIG, "50"),
          Map.entry(ConsumerConfig.SESSION_TIMEOUT_MS_CONFIG, "15000"),
          Map.entry(ConsumerConfig.HEARTBEAT_INTERVAL_MS_CONFIG, "1000"),
          // A commit sends what lingers, so this costs a request nothing and batches the events.
          Map.entry(ProducerConfig.LINGER_MS_CONFIG, "100"),
          Map.entry(ProducerConfig.BATCH_SIZE_CONFIG, "131072"),
          // The first batch of a transaction is often refused while the last one is still ending.
          Map.entry(ProducerConfig.RETRY_BACKOFF_MS_CONFIG, "20"),
          // Room for the layers of a million people, on a busy machine.
          Map.entry(ProducerConfig.TRANSACTION_TIMEOUT_CONFIG, "60000"),
          Map.entry(
              ProducerConfig.MAX_REQUEST_SIZE_CONFIG, String.valueOf(TopicFacts.LARGEST_RECORD)),
          Map.entry(
              StreamsConfig.topicPrefix(TopicConfig.MAX_MESSAGE_BYTES_CONFIG),
              String.valueOf(TopicFacts.LARGEST_RECORD)));

  private final Properties settings = new Properties();

  public StreamSettings(Properties given) {
    settings.putAll(DEFAULTS);
    // Two Musters on one cluster differ in their prefix, and so must their consumer groups.
    String stem = Topics.of(given).prefix().replaceAll("[._-]+$", "");
    settings.put(StreamsConfig.APPLICATION_ID_CONFIG, stem.isEmpty() ? "muster" : stem);
    settings.putAll(given);

    settings.put(
        StreamsConfig.CLIENT_ID_CONFIG,
        settings.getOrDefault(
                StreamsConfig.CLIENT_ID_CONFIG, applicationId() + "-" + UUID.randomUUID())
            + FORMAT_MARK);
    Object guarantee = settings.get(StreamsConfig.PROCESSING_GUARANTEE_CONFIG);
    if (!StreamsConfig.EXACTLY_ONCE_V2.equals(guarantee)) {
      throw new ConfigException(
          StreamsConfig.PROCESSING_GUARANTEE_CONFIG,
          guarantee,
          "one result for each request needs exactly_once_v2");
    }
  }

  public String applicationId() {
    return settings.getProperty(StreamsConfig.APPLICATION_ID_CONFIG, "");
  }

  /** The topics that Kafka Streams makes for this application: the journal and the changelogs. */
  public List<String> internalTopics() {
    return Stream.concat(Stream.of(journal()), changelogs().stream()).toList();
  }

  /** Everything, as Kafka Streams takes it. */
  public Properties properties() {
    Properties copy = new Properties();
    copy.putAll(settings);
    return copy;
  }

  String journal() {
    return InstanceContext.journalTopic(applicationId());
  }

  List<String> changelogs() {
    return List.of(
        Stores.changelog(applicationId(), Stores.FACTS),
        Stores.changelog(applicationId(), Stores.WORK));
  }

  List<String> allTopics() {
    return Stream.of(topics().inputs(), topics().outputs(), internalTopics())
        .flatMap(List::stream)
        .toList();
  }

  Topics topics() {
    return Topics.of(settings);
  }

  Path stateDirectory() {
    return Path.of(new StreamsConfig(settings).getString(StreamsConfig.STATE_DIR_CONFIG));
  }

  boolean isStaticMember() {
    return settings.stringPropertyNames().stream()
        .anyMatch(name -> name.endsWith(ConsumerConfig.GROUP_INSTANCE_ID_CONFIG));
  }

  int partitions() {
    return (int) PositiveSetting.read(settings, PARTITIONS, 4);
  }

  int workers() {
    return (int)
        Math.min(
            1_000,
            PositiveSetting.read(settings, WORKERS, Runtime.getRuntime().availableProcessors()));
  }

  /** What the processors share, on a journal with this many partitions. */
  InstanceContext instanceContext(
      int journalPartitions,
      RetryingCodec codec,
      StreamMetrics metrics,
      Workers workers,
      LongSupplier nanoTime) {
    Duration transactionTimeout =
        Duration.ofMillis(producerSetting(ProducerConfig.TRANSACTION_TIMEOUT_CONFIG));
    return new InstanceContext(
        topics(),
        applicationId(),
        journalPartitions,
        new TopicFacts((int) producerSetting(ProducerConfig.MAX_REQUEST_SIZE_CONFIG)),
        transactionTimeout,
        Duration.ofMillis(
            PositiveSetting.read(settings, RESULT_RETENTION, Duration.ofDays(1).toMillis())),
        codec,
        metrics,
        new InstanceLimits(settings, Runtime.getRuntime().maxMemory()),
        workers,
        new RequestTraffic(),
        new IndexImages(stateDirectory().resolve(applicationId()).resolve("images")),
        new StallDetector(nanoTime, transactionTimeout),
        nanoTime);
  }

  /** Empty for the broker's default. */
  Optional<Short> replicationFactor() {
    return Optional.of(new StreamsConfig(settings).getInt(StreamsConfig.REPLICATION_FACTOR_CONFIG))
        .filter(factor -> factor > 0)
        .map(Integer::shortValue);
  }

  private long producerSetting(String name) {
    return PositiveSetting.read(
        settings, StreamsConfig.producerPrefix(name), PositiveSetting.read(settings, name, 1));
  }
}
