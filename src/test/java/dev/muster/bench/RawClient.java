package dev.muster.bench;

import dev.muster.avro.SkillUpdate;
import dev.muster.avro.TeamRequest;
import dev.muster.avro.TeamResult;
import dev.muster.client.internal.ClientSettings;
import dev.muster.wire.Events;
import dev.muster.wire.Topics;
import dev.muster.wire.registry.AvroCodec;
import java.time.Duration;
import java.util.List;
import java.util.Properties;
import org.apache.avro.specific.SpecificRecord;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.apache.kafka.clients.consumer.KafkaConsumer;
import org.apache.kafka.clients.producer.KafkaProducer;
import org.apache.kafka.clients.producer.ProducerRecord;
import org.apache.kafka.common.TopicPartition;
import org.apache.kafka.common.serialization.ByteArrayDeserializer;
import org.apache.kafka.common.serialization.ByteArraySerializer;
import org.apache.kafka.common.serialization.StringDeserializer;
import org.apache.kafka.common.serialization.StringSerializer;
import org.apache.kafka.common.utils.Utils;

/** One plain Kafka client for both sides of a comparison, so that only the topology differs. */
final class RawClient implements AutoCloseable {
  private static final Duration PATIENCE = Duration.ofMinutes(3);

  private final Topics topics;
  private final AvroCodec codec;
  private final KafkaProducer<String, byte[]> producer;
  private final KafkaConsumer<String, byte[]> consumer;

  RawClient(Properties settings) {
    topics = Topics.of(settings);
    codec = new AvroCodec(Utils.propsToMap(settings));
    producer =
        new KafkaProducer<>(
            new ClientSettings(settings).producer(true),
            new StringSerializer(),
            new ByteArraySerializer());
    consumer =
        new KafkaConsumer<>(
            new ClientSettings(settings).consumer(),
            new StringDeserializer(),
            new ByteArrayDeserializer());
    consumer.assign(List.of(new TopicPartition(topics.results(), 0)));
  }

  ProducerRecord<String, byte[]> encode(SpecificRecord event) {
    String topic = topics.topicOf(event);
    // A key of its own for each fact, so that the bare store grows as Muster's does.
    String key =
        Events.keyOf(event) + (event instanceof SkillUpdate skill ? "/" + skill.getSkill() : "");
    return new ProducerRecord<>(topic, key, codec.encode(topic, event));
  }

  void send(List<ProducerRecord<String, byte[]>> records) {
    for (ProducerRecord<String, byte[]> record : records) {
      var unused = producer.send(record);
    }
    producer.flush();
  }

  byte[] ask(TeamRequest request) {
    String key = Topics.key(request.getNetwork(), request.getId());
    send(
        List.of(
            new ProducerRecord<>(
                topics.requests(), key, codec.encode(topics.requests(), request))));
    for (long end = System.nanoTime() + PATIENCE.toNanos(); System.nanoTime() < end; ) {
      for (ConsumerRecord<String, byte[]> record : consumer.poll(Duration.ofSeconds(1))) {
        if (record.key().equals(key)) {
          return record.value();
        }
      }
    }
    throw new AssertionError("No answer to " + key);
  }

  TeamResult decode(byte[] result) {
    return codec.decode(topics.results(), result, TeamResult.class);
  }

  @Override
  public void close() {
    producer.close();
    consumer.close();
  }
}
