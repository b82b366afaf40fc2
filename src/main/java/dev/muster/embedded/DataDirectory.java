package dev.muster.embedded;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.channels.OverlappingFileLockException;
import java.nio.charset.StandardCharsets;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;

/**
 * The folder that holds an embedded cluster's data, for one process at a time. The lock is the
 * operating system's, so it ends with the process, however that ends.
 */
public final class DataDirectory implements AutoCloseable {
  private static final int FORMAT = 1;

  private final Path root;
  private final FileChannel lock;

  private DataDirectory(Path root, FileChannel lock) {
    this.root = root;
    this.lock = lock;
  }

  /**
   * Creates the folder if need be, and locks it.
   *
   * @throws IOException with a message for the user, if it is in use or cannot be used
   */
  public static DataDirectory open(Path path) throws IOException {
    Path root = path.toAbsolutePath().normalize();
    if (root.toString().contains(",")) {
      throw refusal(root, "has a comma in its path, which Kafka takes for a list");
    }
    DataDirectory directory = new DataDirectory(root, openLockFile(root));
    try {
      directory.lock();
      directory.checkFormat();
      return directory;
    } catch (IOException e) {
      directory.close();
      throw e;
    }
  }

  public Path root() {
    return root;
  }

  /** The broker's logs, which hold everything that matters. */
  public Path kafka() {
    return root.resolve("kafka");
  }

  /** The processor's local stores, which it can rebuild from the broker. */
  public Path state() {
    return root.resolve("state");
  }

  @Override
  public void close() {
    try {
      lock.close();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static FileChannel openLockFile(Path root) throws IOException {
    try {
      if (!Files.isDirectory(root)) {
        Files.createDirectories(root);
      }
      return FileChannel.open(
          root.resolve("muster.lock"),
          StandardOpenOption.CREATE,
          StandardOpenOption.READ,
          StandardOpenOption.WRITE);
    } catch (FileAlreadyExistsException e) {
      throw refusal(root, "is a file");
    } catch (AccessDeniedException e) {
      throw refusal(root, "cannot be written to");
    } catch (FileSystemException e) {
      throw refusal(root, "cannot be used: " + e.getReason());
    }
  }

  private void lock() throws IOException {
    if (!tryLock()) {
      throw refusal(root, "is in use by another Muster" + holder());
    }
    lock.truncate(0)
        .write(StandardCharsets.UTF_8.encode(Long.toString(ProcessHandle.current().pid())));
  }

  private boolean tryLock() throws IOException {
    try {
      // A byte past the text, since Windows would keep others from reading a locked one.
      return lock.tryLock(Integer.MAX_VALUE, 1, false) != null;
    } catch (OverlappingFileLockException e) {
      return false;
    }
  }

  private String holder() throws IOException {
    ByteBuffer text = ByteBuffer.allocate(20);
    lock.read(text, 0);
    String pid = StandardCharsets.UTF_8.decode(text.flip()).toString();
    return pid.matches("\\d+") ? " (process " + pid + ")" : "";
  }

  private void checkFormat() throws IOException {
    Path stamp = root.resolve("muster.format");
    if (!Files.exists(stamp)) {
      if (Files.exists(kafka()) || Files.exists(state())) {
        throw refusal(root, "has a kafka or state folder that Muster did not make");
      }
      Path draft = Files.writeString(root.resolve("muster.format.new"), FORMAT + "\n");
      Files.move(draft, stamp, StandardCopyOption.ATOMIC_MOVE);
    }
    String format = Files.readString(stamp, StandardCharsets.ISO_8859_1).strip();
    if (!format.matches("[1-9]\\d{0,8}")) {
      throw refusal(root, "has no format number in " + stamp.getFileName());
    }
    if (Integer.parseInt(format) > FORMAT) {
      throw refusal(
          root,
          "has format %s, from a newer Muster; this one reads format %d".formatted(format, FORMAT));
    }
  }

  private static IOException refusal(Path root, String why) {
    return new IOException(
        "The data directory " + root + " " + why + ". Choose another with --data-dir.");
  }
}
