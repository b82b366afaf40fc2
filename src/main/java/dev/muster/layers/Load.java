package dev.muster.layers;

import dev.muster.network.Amounts;

/** A load as an exact fraction, in thousandths. Fractions of equal value compare as equal. */
record Load(long weight, int size) implements Comparable<Load> {
  @Override
  public int compareTo(Load other) {
    return Amounts.compareDensities(weight, size, other.weight, other.size);
  }
}
