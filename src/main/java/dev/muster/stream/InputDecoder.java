package dev.muster.stream;

import dev.muster.avro.Position;
import dev.muster.network.Change;
import dev.muster.stream.store.FailureCause;
import dev.muster.stream.store.JournalEntry;
import dev.muster.stream.store.RawRecord;
import dev.muster.stream.store.RecordSizeException;
import dev.muster.stream.store.ReplicaAddress;
import dev.muster.stream.store.RequestKind;
import dev.muster.stream.store.SourceRecord;
import dev.muster.stream.store.Submission;
import dev.muster.stream.task.AtomicSteps;
import dev.muster.stream.task.Initializer;
import dev.muster.stream.task.InstanceContext;
import dev.muster.stream.task.Outbox;
import dev.muster.stream.task.OutgoingRecord;
import dev.muster.wire.BadRecordException;
import dev.muster.wire.EventType;
import dev.muster.wire.Events;
import dev.muster.wire.Json;
import dev.muster.wire.Limits;
import dev.muster.wire.Lookup;
import dev.muster.wire.Topics;
import dev.muster.wire.registry.AvroCodec;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.apache.avro.specific.SpecificRecord;
import org.apache.kafka.common.utils.Utils;
import org.apache.kafka.streams.processor.api.Processor;
import org.apache.kafka.streams.processor.api.ProcessorContext;
import org.apache.kafka.streams.processor.api.Record;
import org.apache.kafka.streams.processor.api.RecordMetadata;

/** Reads and validates each input record, and sends it through the journal to its network. */
final class InputDecoder implements Processor<byte[], byte[], byte[], OutgoingRecord> {
  /** Any partition can speak for a record that names no valid network. */
  private static final String ANY_NETWORK = "default";

  /** Room in a journal record for all of a rejection but the record itself. */
  private static final int REJECTION_BYTES = 8_000;

  private final InstanceContext instance;
  private final Map<String, EventType> events;
  private final Map<String, RequestKind> requests = new HashMap<>();
  private ProcessorContext<byte[], OutgoingRecord> context;
  private Outbox outbox;

  InputDecoder(InstanceContext instance) {
    this.instance = instance;
    events = instance.topics().events();
    for (RequestKind kind : RequestKind.values()) {
      requests.put(kind.requestsTopic(instance.topics()), kind);
    }
  }

  @Initializer
  @Override
  public void init(ProcessorContext<byte[], OutgoingRecord> taskContext) {
    context = taskContext;
    outbox = new Outbox(context, instance);
    instance.codec().registerSchemas();
  }

  @Override
  public void process(Record<byte[], byte[]> record) {
    RecordMetadata metadata = context.recordMetadata().orElseThrow();
    String topic = metadata.topic();
    SourceRecord source =
        new SourceRecord(
            new Position(topic, metadata.partition(), metadata.offset()),
            instance.topicFacts().idOf(topic),
            record.timestamp());
    String network = null;
    try {
      Limits.recordSize(record.value() == null ? 0 : record.value().length);
      EventType type = events.get(topic);
      if (type != null) {
        SpecificRecord event =
            record.value() == null
                ? type.deletion(record.key())
                : read(topic, record, type.recordClass());
        network = Events.networkOf(event);
        Change change = Events.toChange(event, outbox.now());
        outbox.journal(
            ReplicaAddress.firstCopy(network),
            new JournalEntry.Event(
                source, change, change instanceof Change.Configure ? rawOf(record) : null));
      } else if (requests.containsKey(topic)) {
        ask(source, submission(requests.get(topic), topic, record));
      } else {
        look(record);
      }
    } catch (RuntimeException | StackOverflowError fault) {
      if (AtomicSteps.isNotTheInputsFault(fault)) {
        throw fault;
      }
      outbox.journal(
          ReplicaAddress.firstCopy(network == null ? ANY_NETWORK : network),
          new JournalEntry.Rejection(
              source,
              rawOf(record).cutTo(outbox.journalRoom() - REJECTION_BYTES),
              FailureCause.of(fault),
              network != null));
    }
    outbox.flush();
  }

  private Submission submission(RequestKind kind, String topic, Record<byte[], byte[]> record) {
    if (record.value() == null) {
      Topics.RecordKey key = Topics.RecordKey.of(record.key());
      return kind.check(kind.cancellation(key.network(), key.id()));
    }
    return isJson(record)
        ? kind.check(Json.parse(record.value()))
        : kind.check(read(topic, record, kind.recordClass()));
  }

  private void ask(SourceRecord source, Submission request) {
    ReplicaAddress address =
        ReplicaAddress.firstCopy(
            Limits.isNetwork(request.network()) ? request.network() : ANY_NETWORK);
    try {
      outbox.journal(address, new JournalEntry.Ask(source, request));
    } catch (RecordSizeException tooLarge) {
      outbox.journal(
          address,
          new JournalEntry.Ask(source, request.reducedTo(FailureCause.of(tooLarge).message())));
    }
    hurry();
  }

  private void look(Record<byte[], byte[]> record) {
    if (record.key() == null || record.key().length > Limits.ID_LENGTH || record.value() == null) {
      throw new BadRecordException("a lookup needs a short key and a value");
    }
    Lookup lookup = Lookup.fromBytes(record.value());
    outbox.journal(
        ReplicaAddress.firstCopy(lookup.network()),
        new JournalEntry.Look(Utils.utf8(record.key()), lookup));
    hurry();
  }

  private void hurry() {
    instance.requests().note(outbox.now());
    outbox.hurry();
  }

  private <T extends SpecificRecord> T read(
      String topic, Record<byte[], byte[]> record, Class<T> type) {
    return isJson(record)
        ? Json.read(Json.parse(record.value()), type)
        : instance.codec().decode(topic, record.headers(), record.value(), type);
  }

  private static RawRecord rawOf(Record<byte[], byte[]> record) {
    return new RawRecord(record.key(), record.value(), List.of(record.headers().toArray()));
  }

  /**
   * Whether a value opens with a brace or bracket, after any byte-order mark and white space, and
   * no header names a schema.
   */
  private static boolean isJson(Record<byte[], byte[]> record) {
    byte[] value = record.value();
    int at =
        value.length >= 3
                && value[0] == (byte) 0xEF
                && value[1] == (byte) 0xBB
                && value[2] == (byte) 0xBF
            ? 3
            : 0;
    while (at < value.length && " \t\r\n".indexOf(value[at]) >= 0) {
      at++;
    }
    return at < value.length
        && (value[at] == '{' || value[at] == '[')
        && !AvroCodec.namesSchema(record.headers());
  }
}
