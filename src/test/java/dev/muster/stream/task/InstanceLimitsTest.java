package dev.muster.stream.task;

import static org.assertj.core.api.Assertions.assertThat;

import dev.muster.network.Change;
import dev.muster.network.Network;
import dev.muster.support.Networks;
import java.util.List;
import java.util.Properties;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class InstanceLimitsTest {
  private static final long MIB = 1 << 20;

  private final InstanceLimits limits = new InstanceLimits(new Properties(), 1_024 * MIB);
  private final InstanceLimits.Account large = limits.newAccount();

  @Test
  void aNetworkThatIsFullLeavesRoomForOthers() {
    assertThat(large.whyNotGrow(720 * MIB)).isEmpty();
    large.update(750 * MIB);

    assertThat(large.whyNotGrow(10 * MIB).orElseThrow()).contains(InstanceLimits.NETWORK_BYTES);
    assertThat(large.whyNotGrow(0)).isEmpty();
    assertThat(limits.newAccount().whyNotGrow(50 * MIB)).isEmpty();
  }

  @Test
  void aNetworkOfLittleButTiesCountsForMoreThanItKeeps() {
    List<String> people = IntStream.range(0, 1_000).mapToObj(n -> "p" + n).toList();
    Network crowd = Networks.of(List.of(new Change.Collaborate("all", people, 1_000, null, false)));
    Network pair =
        Networks.of(
            List.of(new Change.Collaborate("two", people.subList(0, 2), 1_000, null, false)));

    assertThat((double) InstanceLimits.sizeOf(crowd) / crowd.estimatedBytes()).isBetween(1.3, 1.35);
    assertThat(InstanceLimits.sizeOf(pair)).isEqualTo(pair.estimatedBytes());
  }

  @Test
  void replicasNeedRoomOnlyIfTheyWouldLieOnThisInstance() {
    large.update(500 * MIB);
    limits.setHeld(1, true);

    assertThat(large.whyNotCopyTo(IntStream.of(2, 3))).isEmpty();
    assertThat(large.whyNotCopyTo(IntStream.of(1, 2)).orElseThrow())
        .contains(InstanceLimits.TOTAL_BYTES);
  }
}
