package dev.muster.stream.store;

import static org.assertj.core.api.Assertions.assertThat;

import dev.muster.engine.Engine;
import dev.muster.network.Change;
import dev.muster.network.Network;
import dev.muster.network.storage.Image;
import dev.muster.support.MemoryLog;
import dev.muster.support.RandomChanges;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ImageFileTest {
  private static final byte[] POSITION = {7};

  @TempDir private Path directory;

  @Test
  void anEngineReadFromItsImageGoesOnAsTheOriginalDoes() throws IOException {
    for (int seed = 0; seed < 200; seed++) {
      RandomChanges changes = new RandomChanges(seed, 4 + seed % 20);
      Engine original = new Engine();
      MemoryLog log = new MemoryLog();
      original.network().logTo(log);
      Stream.generate(changes::nextWithStaffing).limit(seed).forEach(original::apply);
      Engine copy = copyOf(original, log, directory.resolve("seed" + seed));
      for (int step = 0; step < 60; step++) {
        assertThat(everything(copy))
            .as("seed %d, step %d", seed, step)
            .isEqualTo(everything(original));
        Change change = changes.nextWithStaffing();
        assertThat(copy.apply(change)).isEqualTo(original.apply(change));
      }
    }
  }

  @Test
  void anImageLargerThanTheBufferIsReadWhole() throws IOException {
    long[] numbers = LongStream.range(0, 100_000).toArray();
    Path file = directory.resolve("large");
    ImageFile.write(file, POSITION, image -> image.numbers(numbers));
    long[] read = new long[numbers.length];

    assertThat(ImageFile.read(file, POSITION, image -> image.numbers(read))).isTrue();
    assertThat(read).isEqualTo(numbers);
  }

  @Test
  void nothingIsReadFromAnImageThatIsStaleCutShortOrAltered() throws IOException {
    Path file = directory.resolve("image");
    ImageFile.write(file, POSITION, image -> image.text("Ann"));
    byte[] whole = Files.readAllBytes(file);
    List<Image> opened = new ArrayList<>();

    assertThat(ImageFile.read(file, new byte[] {8}, opened::add)).isFalse();
    for (int at = 0; at < whole.length; at++) {
      assertThat(ImageFile.read(Files.write(file, Arrays.copyOf(whole, at)), POSITION, opened::add))
          .isFalse();
      byte[] altered = whole.clone();
      altered[at] ^= 1;
      assertThat(ImageFile.read(Files.write(file, altered), POSITION, opened::add)).isFalse();
    }
    assertThat(opened).isEmpty();
  }

  @Test
  void theLayoutDoesNotChangeUnderItsNumber() throws IOException {
    Engine engine = new Engine();
    engine.apply(new Change.Configure(null, null, 900, true, null, null, 30));
    engine.apply(new Change.Collaborate("a", List.of("Ann", "Bo", "Cy"), 2_000, 0L, false));
    engine.apply(new Change.Collaborate("b", List.of("Ann", "Di"), 1_000, 9_000_000_000L, false));
    engine.apply(new Change.SetSkill("Ann", "DB", 500_000));
    Path file = directory.resolve("image");
    ImageFile.write(file, POSITION, engine::transfer);

    assertThat(Image.LAYOUT + ":" + Arrays.hashCode(Files.readAllBytes(file)))
        .as("an image of an earlier release would be misread: raise Image.LAYOUT")
        .isEqualTo("1:-547710595");
  }

  private static Engine copyOf(Engine original, MemoryLog log, Path file) throws IOException {
    ImageFile.write(file, POSITION, original::transfer);
    Engine copy = new Engine();
    copy.apply(original.network().settings().asChange());
    assertThat(ImageFile.read(file, POSITION, copy::transfer)).isTrue();
    log.facts().stream()
        .filter(
            fact ->
                !(fact instanceof Change.Collaborate
                    || fact instanceof Change.SetSkill
                    || fact instanceof Change.Configure))
        .forEach(copy::apply);
    return copy;
  }

  private static List<Object> everything(Engine engine) {
    Network network = engine.network();
    List<Object> read =
        new ArrayList<>(
            List.of(
                network.estimatedBytes(),
                network.fadingStep(),
                network.eligibleCount(),
                network.tieCount()));
    network.forEachFact(read::add);
    for (int person : IntStream.range(0, network.personLimit()).filter(network::exists).toArray()) {
      read.add(
          List.of(
              network.findPerson(network.id(person)),
              network.hash(person),
              network.isEligible(person),
              network.collaborations(person),
              network.activity(person),
              engine.layers().load(person)));
      IntStream.range(0, network.degree(person))
          .mapToObj(i -> network.colleague(person, i) + " " + network.weight(person, i))
          .sorted()
          .forEach(read::add);
    }
    IntStream.range(0, network.skillLimit())
        .forEach(skill -> read.add(Set.copyOf(network.holders(skill))));
    engine
        .layers()
        .blocksDensestFirst()
        .forEach(block -> read.add(block.weight() + Arrays.toString(block.people())));
    return read;
  }
}
