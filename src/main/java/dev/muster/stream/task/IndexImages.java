package dev.muster.stream.task;

import dev.muster.network.storage.Image;
import dev.muster.stream.store.ImageFile;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.function.Consumer;
import org.apache.kafka.common.utils.Utils;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * The images that an instance leaves when it stops, so that it need not build its networks again.
 * They are only a cache. No erasure could reach one, so none is kept while the instance runs.
 */
public final class IndexImages {
  private static final Logger LOG = LoggerFactory.getLogger(IndexImages.class);

  /** No image is begun later than this, as whoever stops the process does not wait for long. */
  private static final Duration TIME_TO_WRITE = Duration.ofSeconds(10);

  @SuppressWarnings("ArrayRecordComponent") // It is never compared.
  private record Unwritten(Path file, byte[] position, Consumer<Image> content) {}

  private final Path directory;
  private final Queue<Unwritten> unwritten = new ConcurrentLinkedQueue<>();
  private volatile boolean stopping;

  public IndexImages(Path directory) {
    this.directory = directory;
  }

  /** Reads a network's image if it is of this position, and says so. It is deleted either way. */
  public boolean take(int partition, String network, byte[] position, Consumer<Image> content) {
    Path file = fileOf(partition, network);
    try {
      try {
        return Files.isReadable(file) && ImageFile.read(file, position, content);
      } finally {
        Files.deleteIfExists(file);
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Takes a network that will not change again, if that is because the instance is stopping. */
  public void offer(int partition, String network, byte[] position, Consumer<Image> content) {
    if (stopping) {
      unwritten.add(new Unwritten(fileOf(partition, network), position, content));
    }
  }

  /** Writes the networks that a stop offers. That comes after it, and so delays no handover. */
  public void writeAfter(Runnable stop) {
    stopping = true;
    stop.run();
    long end = System.nanoTime() + TIME_TO_WRITE.toNanos();
    try {
      while (!unwritten.isEmpty() && System.nanoTime() - end < 0) {
        Unwritten image = unwritten.remove();
        Files.createDirectories(directory);
        ImageFile.write(image.file, image.position, image.content);
      }
    } catch (IOException | UncheckedIOException | OutOfMemoryError e) {
      LOG.warn(
          "No images are left, so the next start builds each network from its facts: {}",
          e.toString());
      discard();
    }
    unwritten.clear();
  }

  public void discard() {
    try {
      Utils.delete(directory.toFile());
    } catch (IOException e) {
      LOG.warn(
          "Cannot delete {}, which may name people who are erased later: {}",
          directory,
          e.toString());
    }
  }

  private Path fileOf(int partition, String network) {
    return directory.resolve(partition + "-" + network);
  }
}
