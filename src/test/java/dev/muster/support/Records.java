package dev.muster.support;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Properties;
import java.util.concurrent.Future;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.apache.kafka.clients.consumer.KafkaConsumer;
import org.apache.kafka.clients.producer.KafkaProducer;
import org.apache.kafka.clients.producer.ProducerRecord;
import org.apache.kafka.clients.producer.RecordMetadata;
import org.apache.kafka.common.TopicPartition;
import org.apache.kafka.common.header.Header;
import org.apache.kafka.common.serialization.ByteArrayDeserializer;
import org.apache.kafka.common.serialization.ByteArraySerializer;
import org.apache.kafka.common.serialization.StringDeserializer;
import org.apache.kafka.common.serialization.StringSerializer;

/** Raw access to the topics of a cluster, with nothing of Muster's in between. */
public final class Records implements AutoCloseable {
  private final Map<String, Object> settings = new HashMap<>();
  private final KafkaProducer<String, byte[]> producer;

  public Records(Properties cluster) {
    cluster.forEach((name, value) -> settings.put(name.toString(), value));
    settings.put("isolation.level", "read_committed");
    settings.put("max.request.size", 8 << 20);
    producer = new KafkaProducer<>(settings, new StringSerializer(), new ByteArraySerializer());
  }

  /** Sends without waiting, to the first partition. */
  public Future<RecordMetadata> send(String topic, String key, byte[] value) {
    return producer.send(new ProducerRecord<>(topic, 0, key, value));
  }

  /** Sends text and waits until the broker has it. */
  public RecordMetadata put(String topic, String text) throws Exception {
    return put(topic, text.getBytes(StandardCharsets.UTF_8));
  }

  public RecordMetadata put(String topic, byte[] value) throws Exception {
    return send(topic, null, value).get();
  }

  /** Everything that is committed to the topic now. */
  public List<ConsumerRecord<String, byte[]>> read(String topic) {
    return read(topic, 0);
  }

  /** Everything that is committed to the topic, once that is at least so many records. */
  public List<ConsumerRecord<String, byte[]>> read(String topic, int atLeast) {
    List<ConsumerRecord<String, byte[]>> records = new ArrayList<>();
    try (var consumer =
        new KafkaConsumer<>(settings, new StringDeserializer(), new ByteArrayDeserializer())) {
      var partitions =
          consumer.partitionsFor(topic).stream()
              .map(info -> new TopicPartition(topic, info.partition()))
              .toList();
      consumer.assign(partitions);
      consumer.seekToBeginning(partitions);
      Map<TopicPartition, Long> ends = consumer.endOffsets(partitions);
      Instant deadline = Instant.now().plus(Duration.ofMinutes(3));
      while (records.size() < atLeast
          || ends.entrySet().stream()
              .anyMatch(end -> consumer.position(end.getKey()) < end.getValue())) {
        assertThat(Instant.now())
            .as("%d of %d records on %s", records.size(), atLeast, topic)
            .isBefore(deadline);
        consumer.poll(Duration.ofMillis(100)).forEach(records::add);
      }
    }
    return records;
  }

  /** One of a dead letter's headers, by what follows {@code __streams.errors.}. */
  public static String error(ConsumerRecord<?, ?> deadLetter, String name) {
    Header header = deadLetter.headers().lastHeader("__streams.errors." + name);
    return new String(header.value(), StandardCharsets.UTF_8);
  }

  @Override
  public void close() {
    producer.close();
  }
}
