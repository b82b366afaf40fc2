package dev.muster.wire.registry;

import java.util.Collection;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.apache.kafka.common.config.AbstractConfig;
import org.apache.kafka.common.config.ConfigDef;
import org.apache.kafka.common.config.ConfigException;
import org.apache.kafka.common.config.types.Password;

/**
 * Confluent's client settings. As there, each may also be given behind {@code schema.registry.}.
 */
final class RegistrySettings {
  private static final String PREFIX = "schema.registry.";

  private final Map<String, ?> config;

  RegistrySettings(Map<String, ?> config) {
    // Fills in ${provider:...} references, as Kafka's own clients do.
    this.config = new AbstractConfig(new ConfigDef(), config, false).originals();
  }

  Optional<String> find(String name) {
    Object value = config.containsKey(PREFIX + name) ? config.get(PREFIX + name) : config.get(name);
    return Optional.ofNullable(value).map(RegistrySettings::text).filter(text -> !text.isEmpty());
  }

  String require(String name) {
    return find(name).orElseThrow(() -> new ConfigException("The setting " + name + " is missing"));
  }

  boolean flag(String name, boolean otherwise) {
    return find(name)
        .map(text -> (Boolean) ConfigDef.parseType(name, text, ConfigDef.Type.BOOLEAN))
        .orElse(otherwise);
  }

  int number(String name, int otherwise) {
    return find(name)
        .map(text -> (Integer) ConfigDef.parseType(name, text, ConfigDef.Type.INT))
        .orElse(otherwise);
  }

  /** The registry's own TLS settings, under Kafka's names. The brokers' are not inherited. */
  Map<String, Object> tls() {
    Map<String, Object> tls = new HashMap<>();
    config.forEach(
        (name, value) -> {
          if (name.startsWith(PREFIX + "ssl.")) {
            tls.put(name.substring(PREFIX.length()), value);
          }
        });
    return tls;
  }

  private static String text(Object value) {
    if (value instanceof Collection<?> items) {
      return items.stream().map(String::valueOf).collect(Collectors.joining(","));
    }
    return (value instanceof Password password ? password.value() : value.toString()).strip();
  }
}
