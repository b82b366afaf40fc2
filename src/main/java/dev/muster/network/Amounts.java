package dev.muster.network;

import java.math.BigDecimal;
import java.math.RoundingMode;

/** Weights and costs are whole thousandths and levels whole millionths, so sums are exact. */
public final class Amounts {
  /** A weight or cost of one. */
  public static final long ONE = 1_000;

  /** The highest skill level. */
  public static final int FULL_LEVEL = 1_000_000;

  private Amounts() {}

  /** Rounds to thousandths; a smaller positive amount counts as one thousandth. */
  public static long thousandths(double amount) {
    return amount > 0 ? Math.max(1, Math.round(amount * ONE)) : 0;
  }

  /** Rounds to millionths; a smaller positive level counts as one millionth. */
  public static int millionths(double level) {
    return level > 0 ? (int) Math.max(1, Math.round(level * FULL_LEVEL)) : 0;
  }

  public static double amount(long thousandths) {
    return (double) thousandths / ONE;
  }

  public static double level(int millionths) {
    return (double) millionths / FULL_LEVEL;
  }

  /** The density of a group, for display. Compare with {@link #compareDensities}. */
  public static double density(long weight, int size) {
    return size == 0 ? 0 : (double) weight / (double) (ONE * size);
  }

  /** Compares {@code weight / size} with {@code otherWeight / otherSize} exactly. */
  public static int compareDensities(long weight, long size, long otherWeight, long otherSize) {
    int high =
        Long.compare(Math.multiplyHigh(weight, otherSize), Math.multiplyHigh(otherWeight, size));
    return high != 0 ? high : Long.compareUnsigned(weight * otherSize, otherWeight * size);
  }

  /** A number for a sentence: at most three decimals and no trailing zeros. */
  public static String text(double number) {
    return BigDecimal.valueOf(number)
        .setScale(3, RoundingMode.HALF_UP)
        .stripTrailingZeros()
        .toPlainString();
  }
}
