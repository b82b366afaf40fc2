package dev.muster.network.storage;

import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.BitSet;
import java.util.function.UnaryOperator;

/**
 * A copy of a network's index that is being written or read. Each method takes a field's value and
 * returns what the field is to hold, so a table lists its fields once for both directions. An array
 * may be filled in place.
 */
public interface Image {
  /** Raised whenever the fields, or what they mean, change. */
  int LAYOUT = 1;

  boolean isBeingRead();

  byte octet(byte value);

  int integer(int value);

  long number(long value);

  default byte[] bytes(byte[] values) {
    int length = integer(values.length);
    byte[] result = length == values.length ? values : new byte[length];
    for (int i = 0; i < length; i++) {
      result[i] = octet(result[i]);
    }
    return result;
  }

  default int[] integers(int[] values) {
    int length = integer(values.length);
    int[] result = length == values.length ? values : new int[length];
    Arrays.setAll(result, i -> integer(result[i]));
    return result;
  }

  default long[] numbers(long[] values) {
    int length = integer(values.length);
    long[] result = length == values.length ? values : new long[length];
    Arrays.setAll(result, i -> number(result[i]));
    return result;
  }

  default String text(String value) {
    byte[] utf8 = bytes(value.getBytes(StandardCharsets.UTF_8));
    return isBeingRead() ? new String(utf8, StandardCharsets.UTF_8) : value;
  }

  default void bits(BitSet bits) {
    bits.or(BitSet.valueOf(numbers(bits.toLongArray())));
  }

  default int[][] rows(int[][] rows) {
    return each(rows, new int[0], this::integers);
  }

  /** Takes an element that stands for those which are null, or not yet read. */
  default <T> T[] each(T[] values, T empty, UnaryOperator<T> transfer) {
    T[] result = Arrays.copyOf(values, integer(values.length));
    Arrays.setAll(result, i -> transfer.apply(result[i] == null ? empty : result[i]));
    return result;
  }
}
