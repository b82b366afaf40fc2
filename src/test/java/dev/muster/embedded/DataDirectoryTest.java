package dev.muster.embedded;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class DataDirectoryTest {
  @TempDir Path root;

  @Test
  void itIsStampedAndHeldUntilClosed() throws IOException {
    Path path = root.resolve("a/b");
    try (DataDirectory directory = DataDirectory.open(path)) {
      assertThat(directory.root().resolve("muster.format")).hasContent("1");
      refused(path, "is in use by another Muster");
    }
    DataDirectory.open(path).close();
  }

  @Test
  void aNewerFormatIsRefusedByNameAndLeftAlone() throws IOException {
    Path stamp = Files.writeString(root.resolve("muster.format"), "2\n");

    refused(root, "has format 2, from a newer Muster; this one reads format 1");
    assertThat(stamp).hasContent("2");

    Files.writeString(stamp, "");
    refused(root, "has no format number");
  }

  @Test
  void anotherProgramsFoldersAreNotTakenOver() throws IOException {
    Files.createDirectory(root.resolve("kafka"));

    refused(root, "that Muster did not make");
  }

  @Test
  void aPathThatCannotServeIsNamed() throws IOException {
    Path file = Files.createFile(root.resolve("file"));

    refused(file, "is a file");
    refused(file.resolve("below"), "cannot be used");
    refused(root.resolve("a,b"), "has a comma");
  }

  private static void refused(Path path, String why) {
    assertThatThrownBy(() -> DataDirectory.open(path))
        .isInstanceOf(IOException.class)
        .hasMessageContainingAll(path.toString(), why, "--data-dir");
  }
}
