package dev.muster.stream.store;

import dev.muster.network.storage.Image;
import java.io.EOFException;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Arrays;
import java.util.function.Consumer;
import java.util.zip.CRC32C;

/** An {@link Image} in a file: its layout, the stores' position, the fields and a checksum. */
public final class ImageFile implements Image {
  private final FileChannel file;
  private final boolean reading;
  private final ByteBuffer buffer = ByteBuffer.allocate(1 << 18);

  private ImageFile(FileChannel file, boolean reading) {
    this.file = file;
    this.reading = reading;
    buffer.limit(reading ? 0 : buffer.capacity());
  }

  public static void write(Path path, byte[] position, Consumer<Image> content) throws IOException {
    try (FileChannel file =
        FileChannel.open(
            path,
            StandardOpenOption.CREATE_NEW,
            StandardOpenOption.WRITE,
            StandardOpenOption.READ)) {
      ImageFile image = new ImageFile(file, false);
      image.integer(LAYOUT);
      image.bytes(position);
      content.accept(image);
      image.flush();
      image.number(checksum(file, file.size()));
      image.flush();
    }
  }

  /** Says whether it did. Nothing is read from a file that is damaged, or of another position. */
  public static boolean read(Path path, byte[] position, Consumer<Image> content)
      throws IOException {
    try (FileChannel file = FileChannel.open(path)) {
      long length = file.size() - Long.BYTES;
      if (length <= 0
          || new ImageFile(file.position(length), true).number(0) != checksum(file, length)) {
        return false;
      }
      ImageFile image = new ImageFile(file.position(0), true);
      boolean fits =
          image.integer(0) == LAYOUT && Arrays.equals(image.bytes(new byte[0]), position);
      if (fits) {
        content.accept(image);
      }
      return fits;
    }
  }

  private static long checksum(FileChannel file, long length) throws IOException {
    CRC32C sum = new CRC32C();
    ByteBuffer part = ByteBuffer.allocate(1 << 18);
    for (long at = 0; at < length; at += part.limit()) {
      part.clear().limit((int) Math.min(part.capacity(), length - at));
      if (file.read(part, at) < 0) {
        throw new EOFException();
      }
      sum.update(part.flip());
    }
    return sum.getValue();
  }

  @Override
  public boolean isBeingRead() {
    return reading;
  }

  @Override
  public byte octet(byte value) {
    makeRoom(Byte.BYTES);
    if (reading) {
      return buffer.get();
    }
    buffer.put(value);
    return value;
  }

  @Override
  public int integer(int value) {
    makeRoom(Integer.BYTES);
    if (reading) {
      return buffer.getInt();
    }
    buffer.putInt(value);
    return value;
  }

  @Override
  public long number(long value) {
    makeRoom(Long.BYTES);
    if (reading) {
      return buffer.getLong();
    }
    buffer.putLong(value);
    return value;
  }

  private void makeRoom(int bytes) {
    try {
      while (buffer.remaining() < bytes) {
        if (reading) {
          refill();
        } else {
          flush();
        }
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private void refill() throws IOException {
    if (file.read(buffer.compact()) < 0) {
      throw new EOFException();
    }
    buffer.flip();
  }

  private void flush() throws IOException {
    for (buffer.flip(); buffer.hasRemaining(); ) {
      file.write(buffer);
    }
    buffer.clear();
  }
}
