package dev.muster.wire.registry;

import java.util.Map;
import org.apache.avro.Schema;
import org.apache.avro.specific.SpecificRecord;

/**
 * Turns Muster's records into Kafka values and back, through a schema registry. Thread-safe.
 *
 * <p>The registry is asked once for each schema. No call waits for it to come back: that is left to
 * the caller, on a {@link RegistryUnavailableException}.
 */
public final class AvroCodec {
  /** The setting that names a Kafka Avro serializer to use in place of the built-in one. */
  public static final String SERIALIZER = "muster.avro.serializer";

  /** The setting that names its deserializer. The two are set together. */
  public static final String DESERIALIZER = "muster.avro.deserializer";

  private final Framing framing;

  /**
   * Takes Confluent's settings, such as {@code schema.registry.url}, and connects to nothing yet.
   *
   * @throws org.apache.kafka.common.config.ConfigException if a setting is wrong
   */
  public AvroCodec(Map<String, ?> config) {
    RegistrySettings settings = new RegistrySettings(config);
    // Every client and processor makes its codec first, so this comes before Kafka reads the line.
    settings.find(Credentials.JAAS).ifPresent(Credentials::loginOptions);
    boolean plugged = settings.find(SERIALIZER).or(() -> settings.find(DESERIALIZER)).isPresent();
    framing =
        plugged
            ? new PluggedFraming(settings, config)
            : new ConfluentFraming(new RegistryClient(settings));
  }

  /**
   * The value for a topic, under the subject {@code <topic>-value}.
   *
   * @throws RegistryUnavailableException if the schema's id cannot be had now
   */
  public byte[] encode(String topic, SpecificRecord value) {
    return framing.encode(topic, value);
  }

  /**
   * Reads a value that was written with this version of the type's schema or a compatible one.
   *
   * @throws UnreadableException if the value can never be read as this type
   * @throws RegistryUnavailableException if the writer's schema cannot be had now
   */
  public <T extends SpecificRecord> T decode(String topic, byte[] value, Class<T> type) {
    return type.cast(framing.decode(topic, value, RecordType.of(type)));
  }

  /**
   * Makes sure that the topic's subject holds the schema, so that other clients find it there.
   *
   * @throws RegistryUnavailableException if the registry is down or refuses it
   */
  public void register(String topic, Schema schema) {
    framing.register(topic, RecordType.portable(schema));
  }
}
