package dev.muster.wire;

import java.io.ByteArrayInputStream;
import java.nio.ByteBuffer;
import java.util.Arrays;

/**
 * One record of the reply to a {@link Lookup}. The parts' bytes, joined, are its rows as JSON
 * Lines, so a reply of any size fits in records of a fixed size.
 */
public enum ReplyPart {
  MORE('+'),
  LAST('.'),
  /** In place of rows: why the lookup was refused. */
  REFUSED('?'),
  /** In place of rows: what went wrong. */
  FAILED('!');

  private final byte mark;

  ReplyPart(char mark) {
    this.mark = (byte) mark;
  }

  public static ReplyPart of(byte[] record) {
    return Arrays.stream(values())
        .filter(part -> record.length > 0 && part.mark == record[0])
        .findAny()
        .orElse(FAILED);
  }

  /** The bytes of a record, after its mark. */
  public static ByteArrayInputStream content(byte[] record) {
    return new ByteArrayInputStream(record, 1, record.length);
  }

  public byte[] record(byte[] content, int from, int to) {
    return ByteBuffer.allocate(1 + to - from).put(mark).put(content, from, to - from).array();
  }
}
