package dev.muster.support;

import dev.muster.embedded.EmbeddedCluster;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.Properties;
import java.util.UUID;
import org.apache.commons.io.FileUtils;

/** One real broker and registry for all the tests in this JVM, started on first use. */
public final class TestCluster {
  private static final Path DIRECTORY =
      Path.of(System.getProperty("java.io.tmpdir"), "muster-test-" + UUID.randomUUID());
  private static final EmbeddedCluster.Addresses ADDRESSES = start();

  private TestCluster() {}

  /** A fresh copy of the settings that reach the broker and the registry. */
  public static Properties properties() {
    return ADDRESSES.clientProperties();
  }

  public static String bootstrapServers() {
    return properties().getProperty("bootstrap.servers");
  }

  public static String registryUrl() {
    return properties().getProperty("schema.registry.url");
  }

  private static EmbeddedCluster.Addresses start() {
    try {
      var addresses = EmbeddedCluster.Addresses.available(0, 0);
      EmbeddedCluster cluster = EmbeddedCluster.start(DIRECTORY.resolve("kafka"), addresses);
      Runtime.getRuntime()
          .addShutdownHook(
              new Thread(
                  () -> {
                    cluster.close();
                    FileUtils.deleteQuietly(DIRECTORY.toFile());
                  }));
      return addresses;
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
