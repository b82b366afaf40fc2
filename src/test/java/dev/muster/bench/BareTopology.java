package dev.muster.bench;

import dev.muster.stream.StreamSettings;
import dev.muster.wire.Topics;
import java.nio.ByteBuffer;
import java.time.Duration;
import java.util.Properties;
import java.util.concurrent.ExecutionException;
import java.util.stream.Stream;
import org.apache.kafka.clients.admin.Admin;
import org.apache.kafka.clients.admin.NewTopic;
import org.apache.kafka.common.serialization.Serde;
import org.apache.kafka.common.serialization.Serdes;
import org.apache.kafka.streams.KafkaStreams;
import org.apache.kafka.streams.StreamsBuilder;
import org.apache.kafka.streams.kstream.Consumed;
import org.apache.kafka.streams.kstream.Named;
import org.apache.kafka.streams.kstream.Produced;
import org.apache.kafka.streams.kstream.Repartitioned;
import org.apache.kafka.streams.processor.api.ContextualProcessor;
import org.apache.kafka.streams.processor.api.Record;
import org.apache.kafka.streams.state.KeyValueStore;
import org.apache.kafka.streams.state.Stores;
import org.awaitility.Awaitility;

/**
 * The least that an exactly-once topology of Muster's shape can do, with Muster's settings: it
 * decodes nothing, repartitions, and writes each event to a store. It answers a request with the
 * number of events so far, committing at once in both stages as Muster does.
 */
final class BareTopology implements AutoCloseable {
  private static final Serde<String> TEXT = Serdes.String();
  private static final Serde<byte[]> BYTES = Serdes.ByteArray();
  private static final String REQUEST = "?";
  private static final String STORE = "events";

  private final KafkaStreams streams;

  BareTopology(Properties settings) throws InterruptedException, ExecutionException {
    Topics topics = Topics.of(settings);
    try (Admin admin = Admin.create(settings)) {
      admin
          .createTopics(
              Stream.concat(topics.inputs().stream(), Stream.of(topics.results()))
                  .map(name -> new NewTopic(name, 1, (short) 1))
                  .toList())
          .all()
          .get();
    }
    StreamsBuilder builder =
        new StreamsBuilder()
            .addStateStore(
                Stores.keyValueStoreBuilder(Stores.persistentKeyValueStore(STORE), TEXT, BYTES));
    builder.stream(topics.inputs(), Consumed.with(TEXT, BYTES))
        .process(() -> new Marker(topics), Named.as("mark"))
        .repartition(Repartitioned.with(TEXT, BYTES).withName("journal").withNumberOfPartitions(1))
        .process(Keeper::new, STORE)
        .to(topics.results(), Produced.with(TEXT, BYTES));
    streams = new KafkaStreams(builder.build(), new StreamSettings(settings).properties());
    streams.start();
    Awaitility.await()
        .atMost(Duration.ofMinutes(2))
        .until(() -> streams.state() == KafkaStreams.State.RUNNING);
  }

  static long eventsIn(byte[] answer) {
    return ByteBuffer.wrap(answer).getLong();
  }

  @Override
  public void close() {
    streams.close();
  }

  private static final class Marker extends ContextualProcessor<String, byte[], String, byte[]> {
    private final String requests;

    Marker(Topics topics) {
      requests = topics.requests();
    }

    @Override
    public void process(Record<String, byte[]> record) {
      if (context().recordMetadata().orElseThrow().topic().equals(requests)) {
        context().forward(record.withKey(REQUEST + record.key()));
        context().commit();
      } else {
        context().forward(record);
      }
    }
  }

  private static final class Keeper extends ContextualProcessor<String, byte[], String, byte[]> {
    private KeyValueStore<String, byte[]> store;
    private long events;

    @Override
    public void process(Record<String, byte[]> record) {
      if (record.key().startsWith(REQUEST)) {
        context()
            .forward(
                record
                    .withKey(record.key().substring(1))
                    .withValue(ByteBuffer.allocate(Long.BYTES).putLong(events).array()));
        context().commit();
      } else {
        store = store == null ? context().getStateStore(STORE) : store;
        store.put(record.key(), record.value());
        events++;
      }
    }
  }
}
