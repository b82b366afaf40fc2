package dev.muster.teams.paper;

import dev.muster.network.Network;

/** The paper's distance between two tied people: 1 - joint work / the work of either, by weight. */
public final class Jaccard {
  /** A distance of one. Distances are whole billionths, so that their sums are exact. */
  public static final int ONE = 1_000_000_000;

  private Jaccard() {}

  /** Never zero, so that of two paths among inseparable people the one with fewer ties wins. */
  public static int distance(Network network, int person, int other, long tieWeight) {
    long either = network.activity(person) + network.activity(other) - tieWeight;
    return (int) Math.max(1, Math.round(ONE * ((double) (either - tieWeight) / (double) either)));
  }
}
