import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.Map;
import org.apache.avro.Schema;
import org.apache.avro.generic.GenericDatumReader;
import org.apache.avro.generic.GenericDatumWriter;
import org.apache.avro.generic.GenericRecord;
import org.apache.avro.io.DecoderFactory;
import org.apache.avro.io.EncoderFactory;
import org.apache.flink.avro.registry.confluent.shaded.io.confluent.kafka.schemaregistry.avro.AvroSchema;
import org.apache.flink.avro.registry.confluent.shaded.io.confluent.kafka.schemaregistry.client.CachedSchemaRegistryClient;
import org.apache.flink.avro.registry.confluent.shaded.io.confluent.kafka.schemaregistry.client.rest.exceptions.RestClientException;
import org.apache.kafka.common.errors.SerializationException;
import org.apache.kafka.common.serialization.Deserializer;
import org.apache.kafka.common.serialization.Serializer;

/**
 * A site's own serializer and deserializer, on Confluent's registry client. Its subjects end in the
 * setting {@code site.suffix}, which shows that it was used and configured.
 */
public final class SiteSerde implements Serializer<GenericRecord>, Deserializer<GenericRecord> {
  private CachedSchemaRegistryClient registry;
  private String suffix;

  @Override
  public void configure(Map<String, ?> settings, boolean isKey) {
    registry = new CachedSchemaRegistryClient((String) settings.get("schema.registry.url"), 10);
    suffix = (String) settings.get("site.suffix");
  }

  @Override
  public byte[] serialize(String topic, GenericRecord record) {
    try {
      int id = registry.register(topic + suffix, new AvroSchema(record.getSchema().toString()));
      ByteArrayOutputStream value = new ByteArrayOutputStream();
      value.write(ByteBuffer.allocate(5).putInt(1, id).array());
      new GenericDatumWriter<>(record.getSchema())
          .write(record, EncoderFactory.get().directBinaryEncoder(value, null));
      return value.toByteArray();
    } catch (IOException | RestClientException e) {
      throw new SerializationException("Cannot write to " + topic, e);
    }
  }

  @Override
  public GenericRecord deserialize(String topic, byte[] value) {
    try {
      String schema = registry.getSchemaById(ByteBuffer.wrap(value).getInt(1)).canonicalString();
      return new GenericDatumReader<GenericRecord>(new Schema.Parser().parse(schema))
          .read(null, DecoderFactory.get().binaryDecoder(value, 5, value.length - 5, null));
    } catch (IOException | RestClientException e) {
      throw new SerializationException("Cannot read from " + topic, e);
    }
  }

  @Override
  public void close() {}
}
