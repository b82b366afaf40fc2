package dev.muster.embedded;

import java.io.IOException;
import java.io.OutputStream;
import java.io.PrintStream;
import java.lang.reflect.Field;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.HashMap;
import java.util.Map;
import java.util.OptionalLong;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.TimeoutException;
import java.util.function.BooleanSupplier;
import kafka.server.ControllerServer;
import kafka.server.KafkaConfig;
import kafka.server.KafkaRaftServer;
import org.apache.kafka.common.Uuid;
import org.apache.kafka.common.message.RequestHeaderData;
import org.apache.kafka.common.security.auth.KafkaPrincipal;
import org.apache.kafka.common.utils.Time;
import org.apache.kafka.controller.ControllerRequestContext;
import org.apache.kafka.metadata.KRaftMetadataCache;
import org.apache.kafka.metadata.storage.Formatter;

/**
 * A real single-node Kafka broker in this process. This is the only file that names Kafka's
 * internal classes.
 */
public final class EmbeddedBroker implements AutoCloseable {
  static final String PORT_FLAG = "--kafka-port";
  private static final int NODE = 1;
  private static final String CONTROLLER = "CONTROLLER";

  private final KafkaRaftServer server;
  private final int port;

  private EmbeddedBroker(KafkaRaftServer server, int port) {
    this.server = server;
    this.port = port;
  }

  /**
   * Returns once the broker accepts clients.
   *
   * @param port 0 picks a free one
   * @param overrides broker settings; {@code listeners} and {@code advertised.listeners} among them
   *     are added to the broker's own
   * @throws IOException with a message for the user, if the port or the directory cannot be used
   */
  public static EmbeddedBroker start(Path directory, int port, Map<String, String> overrides)
      throws IOException {
    int bound = Ports.available(port, PORT_FLAG);
    String logs = directory.toAbsolutePath().toString();
    Map<String, String> settings = tuning();
    settings.putAll(overrides);
    addIdentity(settings, logs, bound);
    boolean restart = Files.exists(directory.resolve("meta.properties"));
    if (!restart) {
      format(logs);
    }
    KafkaRaftServer server = new KafkaRaftServer(KafkaConfig.apply(settings, false), Time.SYSTEM);
    if (restart) {
      retireKilledBroker(server);
    }
    server.startup();
    return new EmbeddedBroker(server, bound);
  }

  public String bootstrapServers() {
    return Ports.HOST + ":" + port;
  }

  @Override
  public void close() {
    server.shutdown();
    server.awaitShutdown();
  }

  /**
   * Starts the controller alone, and has it give up on a broker that was killed.
   *
   * <p>Otherwise the new broker starts out as leader, ends the open transactions, and then loses
   * every partition for a moment as it registers. Kafka 4.4 takes a partition without a leader for
   * a deleted one and drops its commit or abort marker, which blocks its readers for ever.
   */
  private static void retireKilledBroker(KafkaRaftServer server) throws IOException {
    try {
      Field field = KafkaRaftServer.class.getDeclaredField("controller");
      field.setAccessible(true);
      ControllerServer controller = (ControllerServer) ((scala.Option<?>) field.get(server)).get();
      controller.startup();
      KRaftMetadataCache metadata = controller.metadataCache();
      await(() -> !metadata.currentImage().isEmpty() && controller.controller().isActive());
      if (metadata.hasAliveBroker(NODE)) {
        var context =
            new ControllerRequestContext(
                new RequestHeaderData(), KafkaPrincipal.ANONYMOUS, OptionalLong.empty());
        controller.controller().unregisterBroker(context, NODE).get();
        await(() -> !metadata.hasAliveBroker(NODE));
      }
    } catch (ReflectiveOperationException | ExecutionException | TimeoutException e) {
      server.shutdown();
      throw new IOException("Cannot start the broker's controller: " + e, e);
    } catch (InterruptedException e) {
      server.shutdown();
      Thread.currentThread().interrupt();
      throw new IOException("Interrupted while starting the broker", e);
    }
  }

  private static void await(BooleanSupplier done) throws InterruptedException, TimeoutException {
    Instant deadline = Instant.now().plus(Duration.ofMinutes(2));
    while (!done.getAsBoolean()) {
      if (Instant.now().isAfter(deadline)) {
        throw new TimeoutException("its metadata did not load");
      }
      Thread.sleep(5);
    }
  }

  private static void addIdentity(Map<String, String> settings, String logs, int port)
      throws IOException {
    String clients = "PLAINTEXT://" + Ports.HOST + ":" + port;
    String controller = Ports.HOST + ":" + Ports.free();
    settings.merge(
        "listeners",
        clients + "," + CONTROLLER + "://" + controller,
        (more, own) -> own + "," + more);
    settings.merge("advertised.listeners", clients, (more, own) -> own + "," + more);
    settings.putIfAbsent(
        "listener.security.protocol.map", "PLAINTEXT:PLAINTEXT," + CONTROLLER + ":PLAINTEXT");
    settings.put("controller.listener.names", CONTROLLER);
    settings.put("controller.quorum.voters", NODE + "@" + controller);
    settings.put("process.roles", "broker,controller");
    settings.put("node.id", Integer.toString(NODE));
    settings.put("log.dirs", logs);
  }

  private static Map<String, String> tuning() {
    Map<String, String> settings = new HashMap<>();
    // One node has nobody to replicate to, share with or wait for.
    settings.put("offsets.topic.replication.factor", "1");
    settings.put("offsets.topic.num.partitions", "1");
    settings.put("transaction.state.log.replication.factor", "1");
    settings.put("transaction.state.log.min.isr", "1");
    settings.put("transaction.state.log.num.partitions", "1");
    settings.put("share.coordinator.state.topic.replication.factor", "1");
    settings.put("share.coordinator.state.topic.min.isr", "1");
    settings.put("group.initial.rebalance.delay.ms", "0");
    settings.put("group.streams.initial.rebalance.delay.ms", "0");
    // Every answer waits for commits, and these pauses are most of a commit.
    settings.put("group.coordinator.append.linger.ms", "0");
    settings.put("add.partitions.to.txn.retry.backoff.ms", "2");
    settings.put("add.partitions.to.txn.retry.backoff.max.ms", "5000");
    // A busy or sleeping machine must not cost the only broker its partitions.
    settings.put("broker.session.timeout.ms", Integer.toString(Integer.MAX_VALUE));
    settings.put("broker.heartbeat.interval.ms", "1000");
    // After a kill the broker rereads its newest segments.
    settings.put("log.segment.bytes", Integer.toString(64 << 20));
    settings.put("transaction.abort.timed.out.transaction.cleanup.interval.ms", "1000");
    // Small and still when idle.
    settings.put("log.cleaner.dedupe.buffer.size", Integer.toString(16 << 20));
    settings.put("metadata.max.idle.interval.ms", "0");
    settings.put("num.network.threads", "2");
    settings.put("num.io.threads", "4");
    settings.put("background.threads", "2");
    settings.put("metric.reporters", "");
    // A processor that has been off for weeks must go on where it stopped.
    settings.put("offsets.retention.minutes", Integer.toString(Integer.MAX_VALUE));
    // A mistyped topic should fail, and not swallow events.
    settings.put("auto.create.topics.enable", "false");
    return settings;
  }

  private static void format(String logs) throws IOException {
    try {
      new Formatter()
          .setPrintStream(
              new PrintStream(OutputStream.nullOutputStream(), false, StandardCharsets.UTF_8))
          .setNodeId(NODE)
          .setClusterId(Uuid.randomUuid().toString())
          .setControllerListenerName(CONTROLLER)
          .setMetadataLogDirectory(logs)
          .addDirectory(logs)
          .run();
    } catch (Exception e) {
      throw new IOException("Cannot prepare " + logs + " for the broker: " + e.getMessage(), e);
    }
  }
}
