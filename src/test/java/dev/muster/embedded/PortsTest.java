package dev.muster.embedded;

import static org.assertj.core.api.Assertions.assertThat;

import java.net.BindException;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

class PortsTest {
  /** So many that, drawn independently, two would be the same. */
  private static final int PORTS = 600;

  @Test
  void noPortIsGivenTwiceAlthoughNoneIsBoundYet() throws BindException {
    List<Integer> given = new ArrayList<>();
    for (int i = 0; i < PORTS; i++) {
      given.add(i % 2 == 0 ? Ports.free() : Ports.available(0, "--port"));
    }

    assertThat(given).doesNotHaveDuplicates().allMatch(port -> port > 1023 && port < 32_768);
  }
}
