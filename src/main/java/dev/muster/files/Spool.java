package dev.muster.files;

import dev.muster.avro.Collaboration;
import dev.muster.avro.NetworkSettings;
import dev.muster.avro.PersonUpdate;
import dev.muster.avro.SkillUpdate;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.StandardOpenOption;
import java.util.List;
import java.util.function.Consumer;
import org.apache.avro.io.BinaryDecoder;
import org.apache.avro.io.BinaryEncoder;
import org.apache.avro.io.DecoderFactory;
import org.apache.avro.io.EncoderFactory;
import org.apache.avro.specific.SpecificDatumReader;
import org.apache.avro.specific.SpecificDatumWriter;
import org.apache.avro.specific.SpecificRecord;

/** Keeps records in a temporary file, so that what is published is exactly what was checked. */
final class Spool implements AutoCloseable {
  private final List<Codec<?>> codecs =
      List.of(
          new Codec<>(Collaboration.class),
          new Codec<>(SkillUpdate.class),
          new Codec<>(PersonUpdate.class),
          new Codec<>(NetworkSettings.class));
  private final FileChannel file;
  private final BinaryEncoder encoder;
  private long size;

  Spool() {
    try {
      file =
          FileChannel.open(
              Files.createTempFile("muster-load", null),
              StandardOpenOption.READ,
              StandardOpenOption.WRITE,
              StandardOpenOption.DELETE_ON_CLOSE);
    } catch (IOException e) {
      throw failure(e);
    }
    encoder = EncoderFactory.get().binaryEncoder(Channels.newOutputStream(file), null);
  }

  long size() {
    return size;
  }

  void add(SpecificRecord record) {
    int index = 0;
    while (!codecs.get(index).type.isInstance(record)) {
      index++;
    }
    try {
      encoder.writeInt(index);
      codecs.get(index).write(record, encoder);
    } catch (IOException e) {
      throw failure(e);
    }
    size++;
  }

  void forEach(Consumer<SpecificRecord> sink) {
    try {
      encoder.flush();
      BinaryDecoder decoder =
          DecoderFactory.get().binaryDecoder(Channels.newInputStream(file.position(0)), null);
      for (long i = 0; i < size; i++) {
        sink.accept(codecs.get(decoder.readInt()).reader.read(null, decoder));
      }
    } catch (IOException e) {
      throw failure(e);
    }
  }

  @Override
  public void close() {
    try {
      file.close();
    } catch (IOException e) {
      throw failure(e);
    }
  }

  private static UncheckedIOException failure(IOException e) {
    return new UncheckedIOException("Cannot use the temporary folder: " + e.getMessage(), e);
  }

  private static final class Codec<T extends SpecificRecord> {
    final Class<T> type;
    final SpecificDatumReader<T> reader;
    private final SpecificDatumWriter<T> writer;

    Codec(Class<T> type) {
      this.type = type;
      reader = new SpecificDatumReader<>(type);
      writer = new SpecificDatumWriter<>(type);
    }

    void write(SpecificRecord record, BinaryEncoder encoder) throws IOException {
      writer.write(type.cast(record), encoder);
    }
  }
}
