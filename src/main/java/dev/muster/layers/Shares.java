package dev.muster.layers;

import java.util.Arrays;

/**
 * How each tie's weight is split between its ends. A tie between two blocks is held wholly by one
 * end, and that is exact. Inside a block the split is only the next flow's starting point.
 */
final class Shares {
  /** The part that the lower-numbered end holds. */
  private float[] parts = {};

  void growTo(int ties) {
    if (ties > parts.length) {
      parts = Arrays.copyOf(parts, ties + (ties >> 4) + 16);
    }
  }

  /** The part of a tie that a person holds, from 0 to 1. */
  double of(int person, int other, int tie) {
    return person < other ? parts[tie] : 1 - (double) parts[tie];
  }

  void set(int person, int other, int tie, double part) {
    parts[tie] = (float) (person < other ? part : 1 - part);
  }
}
