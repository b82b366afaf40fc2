package dev.muster.packaged;

import static org.assertj.core.api.Assertions.assertThat;

import dev.muster.support.Child;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** {@code ./muster}, in a copy of the checkout. */
class LauncherTest {
  private static final String BUILDING = "Building Muster";

  @TempDir Path folder;
  private Path checkout;
  private Path muster;

  @BeforeEach
  void copyTheCheckout() throws Exception {
    checkout = folder.resolve("a checkout");
    Files.createDirectories(checkout.resolve("src"));
    Child.output("cp", "-R", "muster", "pom.xml", "LICENSE", ".mvn", "schemas", checkout);
    Child.output("cp", "-R", "src/main", checkout.resolve("src"));
    muster = Files.createSymbolicLink(folder.resolve("link"), checkout.resolve("muster"));
  }

  @Test
  void buildsOnceForTwoCallersAndAgainOnlyAfterAChange() throws Exception {
    try (Child first = new Child(muster, "--version");
        Child second = new Child(muster, "--version")) {
      for (Child run : List.of(first, second)) {
        assertThat(run.exitStatus()).as(run::err).isZero();
        assertThat(run.out()).matches("muster \\d\\S*\n");
      }
      assertThat(first.err() + second.err()).containsOnlyOnce(BUILDING);
    }
    try (Child again = new Child(muster, "--version")) {
      assertThat(again.exitStatus()).isZero();
      assertThat(again.err()).isEmpty();
    }

    Files.writeString(checkout.resolve("src/main/java/Broken.java"), "class Broken {");
    try (Child broken = new Child(muster, "--version")) {
      assertThat(broken.exitStatus()).isEqualTo(1);
      assertThat(broken.out()).isEmpty();
      assertThat(broken.err()).contains(BUILDING, "Broken.java", "the build failed");
    }
  }

  @Test
  void saysThatTheJdkIsMissing() throws Exception {
    try (Child run = new Child("env", "JAVA_HOME=" + folder, muster, "--version")) {
      assertThat(run.exitStatus()).isEqualTo(1);
      assertThat(run.err()).startsWith("muster: building needs a JDK").hasLineCount(1);
    }
  }
}
