package dev.muster.embedded;

import dev.muster.embedded.RegistryError.Code;
import java.io.IOException;
import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletionException;
import java.util.concurrent.ExecutionException;
import org.apache.kafka.clients.admin.Admin;
import org.apache.kafka.clients.admin.NewTopic;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.apache.kafka.clients.consumer.KafkaConsumer;
import org.apache.kafka.clients.producer.KafkaProducer;
import org.apache.kafka.clients.producer.ProducerRecord;
import org.apache.kafka.common.KafkaException;
import org.apache.kafka.common.TopicPartition;
import org.apache.kafka.common.config.TopicConfig;
import org.apache.kafka.common.errors.TopicExistsException;
import org.apache.kafka.common.serialization.StringDeserializer;
import org.apache.kafka.common.serialization.StringSerializer;
import org.jspecify.annotations.Nullable;

/** The compacted topic in which the registry keeps everything, as text keys and values. */
final class SchemaTopic implements AutoCloseable {
  private static final TopicPartition PARTITION = new TopicPartition("_muster_schemas", 0);

  private final Map<String, Object> connection;
  private final KafkaProducer<String, String> producer;

  SchemaTopic(String bootstrapServers) throws IOException {
    connection =
        Map.of(
            "bootstrap.servers",
            bootstrapServers,
            "client.id",
            "muster-registry",
            "retry.backoff.ms",
            20,
            "enable.metrics.push",
            false);
    create();
    Map<String, Object> settings = new HashMap<>(connection);
    settings.put("linger.ms", 0);
    settings.put("max.request.size", 4 << 20);
    producer = new KafkaProducer<>(settings, new StringSerializer(), new StringSerializer());
  }

  /** The last value of each key that has one. */
  Map<String, String> read() {
    Map<String, Object> settings = new HashMap<>(connection);
    settings.put("fetch.max.wait.ms", 10);
    Map<String, String> entries = new HashMap<>();
    try (var consumer =
        new KafkaConsumer<>(settings, new StringDeserializer(), new StringDeserializer())) {
      consumer.assign(List.of(PARTITION));
      consumer.seekToBeginning(List.of(PARTITION));
      long end = consumer.endOffsets(List.of(PARTITION)).getOrDefault(PARTITION, 0L);
      while (consumer.position(PARTITION) < end) {
        for (ConsumerRecord<String, String> record : consumer.poll(Duration.ofMillis(100))) {
          entries.compute(record.key(), (key, earlier) -> record.value());
        }
      }
    }
    return entries;
  }

  /** Returns once the broker has the value. Null removes the key. */
  void write(String key, @Nullable String value) {
    try {
      producer.send(new ProducerRecord<>(PARTITION.topic(), key, value)).get();
    } catch (ExecutionException | KafkaException e) {
      throw new RegistryError(Code.STORE_FAILED, "Cannot write to the broker: " + e.getMessage());
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new RegistryError(Code.STORE_FAILED, "The registry is stopping");
    }
  }

  @Override
  public void close() {
    producer.close(Duration.ofSeconds(1));
  }

  private void create() throws IOException {
    NewTopic topic =
        new NewTopic(PARTITION.topic(), 1, (short) 1)
            .configs(Map.of(TopicConfig.CLEANUP_POLICY_CONFIG, TopicConfig.CLEANUP_POLICY_COMPACT));
    try (Admin admin = Admin.create(connection)) {
      admin.createTopics(List.of(topic)).all().toCompletionStage().toCompletableFuture().join();
    } catch (CompletionException e) {
      if (!(e.getCause() instanceof TopicExistsException)) {
        throw new IOException("Cannot create the registry's topic: " + e.getMessage(), e);
      }
    }
  }
}
