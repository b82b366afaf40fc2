package dev.muster.network;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.muster.layers.Layers;
import dev.muster.support.MemoryLog;
import dev.muster.support.Networks;
import dev.muster.support.RandomChanges;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class NetworkTest {
  private static final long DAY = Duration.ofDays(1).toMillis();

  @Test
  void anySequenceOfChangesGivesWhatThePlainTwinWorksOut() {
    for (int seed = 0; seed < 150; seed++) {
      RandomChanges changes = new RandomChanges(seed, 3 + seed % 6);
      Network network = new Network();
      PlainNetwork twin = new PlainNetwork();
      for (int step = 0; step < 80; step++) {
        Change change = changes.nextWithStaffing();
        network.apply(change);
        twin.apply(change);
        assertThat(PlainNetwork.describe(network))
            .as("seed %d after %s", seed, change)
            .isEqualTo(twin.describe());
        assertThat(network.apply(change)).as("seed %d: %s again", seed, change).isFalse();
      }
    }
  }

  @Test
  void theLoggedFactsRebuildTheNetworkWithItsSpellings() {
    for (int seed = 0; seed < 200; seed++) {
      RandomChanges changes = new RandomChanges(seed, 6);
      MemoryLog log = new MemoryLog();
      Network network = new Network();
      network.logTo(log);
      Stream.generate(changes::nextWithStaffing).limit(100).forEach(network::apply);
      Network restored = Networks.of(log.facts());
      assertThat(facts(restored)).as("seed %d", seed).isEqualTo(facts(network));
      assertThat(PlainNetwork.describe(Networks.of(inOrder(network))))
          .isEqualTo(PlainNetwork.describe(network));
    }
  }

  @Test
  void anErasedPersonIsInNoLoggedFact() {
    MemoryLog log = new MemoryLog();
    Network network = new Network();
    network.logTo(log);
    List.of(
            meeting("1", 0, "zed", "Bo", "Cy"),
            meeting("2", 0, "Zed"),
            Networks.skill("ZED", "DB"),
            new Change.Book("b", "zed", "Vega", null, BookingKind.CONFIRMED, new Days(1, 2), 500),
            new Change.Describe("Zed", "Zed Z", false, 5L, Map.of("office", "Oslo"), 600))
        .forEach(network::apply);

    assertThat(network.apply(new Change.Erase(" zed "))).isTrue();

    assertThat(log.facts()).containsExactly(meeting("1", 0, "Bo", "Cy"));
    assertThat(network.apply(new Change.Erase("Zed"))).isFalse();
    assertThat(network.bookings().projects()).isEmpty();
    assertThat(network.attributes().counts()).isEmpty();
  }

  @Test
  void aSnapshotStaysAsItWasWhateverFollows() {
    for (int seed = 0; seed < 60; seed++) {
      RandomChanges changes = new RandomChanges(seed, 4 + seed % 8);
      Network network = new Network();
      Layers layers = new Layers(network);
      List<Runnable> checks = new ArrayList<>();
      for (int taken = 0; taken < 6; taken++) {
        Stream.generate(changes::nextWithStaffing).limit(25).forEach(network::apply);
        List<Object> expected = everything(network, layers);
        Network snapshot = network.snapshot();
        Layers frozen = layers.snapshot(snapshot);
        checks.add(() -> assertThat(everything(snapshot, frozen)).isEqualTo(expected));
      }
      checks.forEach(Runnable::run);
    }
  }

  @Test
  void theEstimateOfTheHeapGrowsNoMoreThanForetoldAndReturnsToNothing() {
    for (int seed = 0; seed < 40; seed++) {
      RandomChanges changes = new RandomChanges(seed, 8);
      Network network = new Network();
      for (int step = 0; step < 100; step++) {
        Change change = changes.nextWithStaffing();
        if (!(change instanceof Change.Configure)) {
          long most = network.estimatedBytes() + network.growthOf(change);
          network.apply(change);
          assertThat(network.estimatedBytes()).as("%s", change).isBetween(0L, most);
        }
      }
      assertThat(network.estimatedBytes()).isPositive();
      IntStream.range(0, 8).forEach(person -> network.apply(new Change.Erase("Pat" + person)));
      assertThat(network.estimatedBytes()).isZero();
    }
  }

  @Test
  void theAttributeThatPassesTheLimitIsRefusedAndChangesNothing() {
    Network network = new Network();
    IntStream.range(0, Attributes.LIMIT)
        .forEach(
            i ->
                network.apply(
                    new Change.Describe("Ann", null, null, null, Map.of("a" + i, "x"), null)));
    Set<Change> before = facts(network);

    assertThatThrownBy(
            () ->
                network.apply(
                    new Change.Describe("Ann", "A", null, null, Map.of("more", "x"), null)))
        .isInstanceOf(RefusedChangeException.class)
        .hasMessageContaining("101 attributes");
    assertThat(facts(network)).isEqualTo(before);
    assertThat(network.apply(new Change.Describe("Ann", null, null, null, Map.of("A0", "y"), null)))
        .isTrue();
  }

  @Test
  void namesMatchAfterTidyingButIdsStayText() {
    Network network =
        Networks.of(List.of(meeting("1", 0, " zoe\u0308\u00a0 LEE", "Zoë Lee", "7", "007")));

    assertThat(network.knownCount()).isEqualTo(3);
    assertThat(network.id(network.findPerson("ZOË LEE").orElseThrow())).isEqualTo("Zoë Lee");
    assertThat(network.tieCount()).isEqualTo(3);
  }

  @Test
  void theWindowRetiresByEventTimeAndWideningBringsBack() {
    Network network =
        Networks.of(
            List.of(
                window(30),
                meeting("new", 100, "a", "b"),
                meeting("late", 10, "c", "d"),
                meeting("edge", 70, "e", "f")));
    assertThat(network.tieCount()).isEqualTo(2);

    network.apply(window(90));
    assertThat(network.tieCount()).isEqualTo(3);
  }

  @Test
  void aDateFarInTheFutureDoesNotEmptyTheNetwork() {
    Network network = Networks.of(List.of(window(30), meeting("1", 100, "a", "b")));

    network.apply(new Change.Collaborate("typo", List.of("c", "d"), 1000, Long.MAX_VALUE, true));

    assertThat(network.tieCount()).isEqualTo(2);
  }

  @Test
  void caseSensitivityChangesOnlyWhileTheNetworkIsEmpty() {
    Network network =
        Networks.of(
            List.of(
                new Change.Configure(null, null, null, null, true, null),
                meeting("1", 0, "ann", "Ann")));

    assertThat(network.tieCount()).isEqualTo(1);
    assertThatThrownBy(
            () -> network.apply(new Change.Configure(5000L, null, null, null, false, null)))
        .isInstanceOf(RefusedChangeException.class)
        .hasMessageContaining("caseSensitiveIds");
    assertThat(network.settings().minTieWeight()).isZero();
  }

  private static List<Object> everything(Network network, Layers layers) {
    List<Object> read = new ArrayList<>(List.of(PlainNetwork.describe(network), inOrder(network)));
    int[] people = IntStream.range(0, network.personLimit()).filter(network::exists).toArray();
    read.add(network.hashOfSharedWork(people));
    read.add(Arrays.stream(people).mapToObj(layers::load).toList());
    read.add(
        Arrays.toString(network.bookings().peopleOn(network.bookings().project("Vega"), Days.ALL)));
    layers
        .blocksDensestFirst()
        .forEach(block -> read.add(block.weight() + Arrays.toString(block.people())));
    return read;
  }

  private static Change meeting(String id, int day, String... people) {
    return new Change.Collaborate(id, List.of(people), Amounts.ONE, day * DAY, false);
  }

  private static Change window(int days) {
    return new Change.Configure(null, null, days, null, null, null);
  }

  private static List<Change> inOrder(Network network) {
    List<Change> facts = new ArrayList<>();
    network.forEachFact(facts::add);
    return facts;
  }

  private static Set<Change> facts(Network network) {
    return Set.copyOf(inOrder(network));
  }
}
