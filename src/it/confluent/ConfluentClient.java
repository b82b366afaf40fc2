import java.io.ByteArrayOutputStream;
import java.nio.ByteBuffer;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import org.apache.flink.avro.registry.confluent.shaded.io.confluent.kafka.schemaregistry.avro.AvroSchema;
import org.apache.flink.avro.registry.confluent.shaded.io.confluent.kafka.schemaregistry.client.CachedSchemaRegistryClient;
import org.apache.flink.avro.registry.confluent.shaded.io.confluent.kafka.schemaregistry.client.SchemaMetadata;
import org.apache.flink.avro.registry.confluent.shaded.io.confluent.kafka.schemaregistry.client.rest.exceptions.RestClientException;
import org.apache.flink.avro.shaded.org.apache.avro.Schema;
import org.apache.flink.avro.shaded.org.apache.avro.generic.GenericDatumReader;
import org.apache.flink.avro.shaded.org.apache.avro.generic.GenericDatumWriter;
import org.apache.flink.avro.shaded.org.apache.avro.generic.GenericRecord;
import org.apache.flink.avro.shaded.org.apache.avro.generic.GenericRecordBuilder;
import org.apache.flink.avro.shaded.org.apache.avro.io.DecoderFactory;
import org.apache.flink.avro.shaded.org.apache.avro.io.EncoderFactory;
import org.apache.kafka.clients.consumer.KafkaConsumer;
import org.apache.kafka.clients.producer.KafkaProducer;
import org.apache.kafka.clients.producer.ProducerRecord;
import org.apache.kafka.common.TopicPartition;
import org.apache.kafka.common.serialization.ByteArrayDeserializer;
import org.apache.kafka.common.serialization.ByteArraySerializer;
import org.apache.kafka.common.serialization.StringDeserializer;
import org.apache.kafka.common.serialization.StringSerializer;

/**
 * Sends events and a request with Confluent's own registry client and another release of Avro, both
 * as Flink ships them, and prints the result. Arguments: broker, registry, topic prefix, network.
 */
public final class ConfluentClient {
  /** Lacks most fields of Muster's schema, and has one that Muster does not know. */
  private static final String OTHER_REQUEST =
      """
      {"type": "record", "name": "TeamRequest", "namespace": "dev.muster.avro", "fields": [
        {"name": "id", "type": "string"},
        {"name": "network", "type": "string"},
        {"name": "ticket", "type": "string", "default": "T-1"},
        {"name": "watch", "type": "boolean"},
        {"name": "requirements", "type": {"type": "array", "items": {"type": "record",
          "name": "Requirement", "fields": [{"name": "skill", "type": "string"}]}}}]}
      """;

  private final Map<String, Object> kafka;
  private final CachedSchemaRegistryClient registry;
  private final String prefix;
  private final String network;

  private ConfluentClient(String[] args) {
    kafka = Map.of("bootstrap.servers", args[0], "isolation.level", "read_committed");
    registry = new CachedSchemaRegistryClient(args[1], 10);
    prefix = args[2];
    network = args[3];
  }

  public static void main(String[] args) throws Exception {
    ConfluentClient client = new ConfluentClient(args);
    client.administer();
    client.send(
        "collaborations", Map.of("id", "p1", "participants", List.of("Zoë", "Bo"), "weight", 3.0));
    client.send("skills", Map.of("person", "Zoë", "skill", "DB"));
    client.send("skills", Map.of("person", "Bo", "skill", "ML"));
    client.watch();
    System.out.println(client.firstTeam());
  }

  /** The calls of an administrator's tools, and how the client understands their refusals. */
  private void administer() throws Exception {
    String subject = prefix + network;
    AvroSchema text = new AvroSchema("\"string\"");
    AvroSchema number = new AvroSchema("\"int\"");
    int id = registry.register(subject, text);
    registry.reset();
    require(registry.getId(subject, text) == id && registry.getVersion(subject, text) == 1);
    require(registry.getAllSubjects().contains(subject));
    require(!registry.testCompatibility(subject, number));
    try {
      registry.register(subject, number);
      require(false);
    } catch (RestClientException e) {
      require(e.getStatus() == 409 && e.getErrorCode() == 409);
    }
    registry.updateCompatibility(subject, "NONE");
    require(registry.getCompatibility(subject).equals("NONE"));
    require(registry.deleteSubject(subject).equals(List.of(1)));
  }

  private void send(String name, Map<String, Object> fields) throws Exception {
    SchemaMetadata latest = registry.getLatestSchemaMetadata(prefix + name + "-value");
    GenericRecordBuilder event =
        new GenericRecordBuilder(new AvroSchema(latest.getSchema()).rawSchema());
    fields.forEach(event::set);
    send(name, latest.getId(), event);
  }

  /** A watch, since this schema has no field with which to wait for the events. */
  private void watch() throws Exception {
    AvroSchema schema = new AvroSchema(OTHER_REQUEST);
    require(registry.testCompatibility(prefix + "team-requests-value", schema));
    // Under a subject of its own, so that the topic's latest schema stays Muster's for others.
    int id = registry.register(schema.name(), schema);
    Schema requirement = schema.rawSchema().getField("requirements").schema().getElementType();
    List<?> requirements =
        List.of("DB", "ML").stream()
            .map(skill -> new GenericRecordBuilder(requirement).set("skill", skill).build())
            .toList();
    GenericRecordBuilder request = new GenericRecordBuilder(schema.rawSchema());
    send(
        "team-requests",
        id,
        request.set("id", "r1").set("watch", true).set("requirements", requirements));
  }

  private void send(String name, int id, GenericRecordBuilder builder) throws Exception {
    GenericRecord record = builder.set("network", network).build();
    ByteArrayOutputStream value = new ByteArrayOutputStream();
    value.write(ByteBuffer.allocate(5).putInt(1, id).array());
    new GenericDatumWriter<>(record.getSchema())
        .write(record, EncoderFactory.get().directBinaryEncoder(value, null));
    try (var producer =
        new KafkaProducer<>(kafka, new StringSerializer(), new ByteArraySerializer())) {
      producer.send(new ProducerRecord<>(prefix + name, value.toByteArray())).get();
    }
  }

  private GenericRecord firstTeam() throws Exception {
    String topic = prefix + "team-results";
    try (var consumer =
        new KafkaConsumer<>(kafka, new StringDeserializer(), new ByteArrayDeserializer())) {
      consumer.assign(
          consumer.partitionsFor(topic).stream()
              .map(info -> new TopicPartition(topic, info.partition()))
              .toList());
      consumer.seekToBeginning(List.of());
      while (true) {
        for (var record : consumer.poll(Duration.ofMillis(100))) {
          GenericRecord result = read(record.value());
          if (record.key().equals(network + "/r1") && result.get("team") != null) {
            return result;
          }
        }
      }
    }
  }

  private GenericRecord read(byte[] value) throws Exception {
    AvroSchema schema = (AvroSchema) registry.getSchemaById(ByteBuffer.wrap(value).getInt(1));
    return new GenericDatumReader<GenericRecord>(schema.rawSchema())
        .read(null, DecoderFactory.get().binaryDecoder(value, 5, value.length - 5, null));
  }

  private static void require(boolean condition) {
    if (!condition) {
      throw new AssertionError("The registry did not answer as Confluent's client expects");
    }
  }
}
