package dev.muster.interop;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;

/** Where the third-party clients and the programs that drive them are. */
final class Interop {
  static final Path NPM = Path.of("src/test/interop");
  static final Path JAVA = Path.of("src/it/confluent");

  private Interop() {}

  /** Confluent's registry client, shaded by Flink. It holds libraries that clash with Muster's. */
  static Path confluentJar() throws IOException {
    try (Stream<Path> jars = Files.list(Path.of("target/interop"))) {
      return jars.findFirst().orElseThrow();
    }
  }
}
