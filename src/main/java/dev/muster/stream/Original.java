package dev.muster.stream;

import org.jspecify.annotations.Nullable;

/** The key and value of an input record, as they arrived. */
final class Original {
  final byte @Nullable [] key;
  final byte @Nullable [] value;

  Original(byte @Nullable [] key, byte @Nullable [] value) {
    this.key = key;
    this.value = value;
  }
}
