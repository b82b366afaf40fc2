package dev.muster.embedded;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.Map;
import java.util.Properties;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import org.apache.kafka.clients.admin.Admin;
import org.apache.kafka.clients.admin.RemoveMembersFromConsumerGroupOptions;
import org.apache.kafka.common.KafkaException;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** A broker and a schema registry in this process, on the loopback address. */
public final class EmbeddedCluster implements AutoCloseable {
  private static final Logger LOG = LoggerFactory.getLogger(EmbeddedCluster.class);

  private final EmbeddedBroker broker;
  private final EmbeddedRegistry registry;

  private EmbeddedCluster(EmbeddedBroker broker, EmbeddedRegistry registry) {
    this.broker = broker;
    this.registry = registry;
  }

  /**
   * Where a cluster will listen, known before it starts so that its clients can start beside it.
   */
  public record Addresses(int kafkaPort, int registryPort) {
    /**
     * Checks that both ports are free; 0 picks one that is.
     *
     * @throws IOException with a message for the user
     */
    public static Addresses available(int kafkaPort, int registryPort) throws IOException {
      return new Addresses(
          Ports.available(kafkaPort, EmbeddedBroker.PORT_FLAG),
          Ports.available(registryPort, EmbeddedRegistry.PORT_FLAG));
    }

    public Properties clientProperties() {
      Properties properties = new Properties();
      properties.setProperty("bootstrap.servers", Ports.HOST + ":" + kafkaPort);
      properties.setProperty("schema.registry.url", "http://" + Ports.HOST + ":" + registryPort);
      return properties;
    }
  }

  /**
   * Returns once both answer.
   *
   * @param logs the broker's folder, which holds the schemas too
   */
  public static EmbeddedCluster start(Path logs, Addresses addresses) throws IOException {
    // Most of a start is spent loading classes, which the two can do side by side.
    CompletableFuture<EmbeddedRegistry> listening =
        CompletableFuture.supplyAsync(
            () -> listen(addresses.registryPort()),
            task -> new Thread(task, "registry-start").start());
    EmbeddedBroker broker = null;
    try {
      broker = EmbeddedBroker.start(logs, addresses.kafkaPort(), Map.of());
      EmbeddedRegistry registry = listening.join();
      registry.open(broker.bootstrapServers());
      return new EmbeddedCluster(broker, registry);
    } catch (IOException | RuntimeException e) {
      listening.thenAccept(EmbeddedRegistry::close).exceptionally(neverListened -> null).join();
      if (broker != null) {
        broker.close();
      }
      if (e.getCause() instanceof UncheckedIOException failure) {
        throw failure.getCause();
      }
      throw e;
    }
  }

  /**
   * Empties a consumer group. A processor that was killed with this broker is still listed in it,
   * and its successor would wait for that session to end.
   */
  public void evictMembers(String group) {
    try (Admin admin =
        Admin.create(
            Map.of("bootstrap.servers", broker.bootstrapServers(), "retry.backoff.ms", 20))) {
      // It fails when there is nobody to evict, and any other failure costs only the wait.
      admin
          .removeMembersFromConsumerGroup(group, new RemoveMembersFromConsumerGroupOptions())
          .all()
          .toCompletionStage()
          .toCompletableFuture()
          .join();
    } catch (CompletionException | KafkaException e) {
      LOG.debug("Nobody was evicted from {}", group, e);
    }
  }

  @Override
  public void close() {
    registry.close();
    broker.close();
  }

  private static EmbeddedRegistry listen(int port) {
    try {
      return EmbeddedRegistry.listen(port);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
