package dev.muster.teams.best.model;

import dev.muster.layers.Layers;
import dev.muster.network.Network;
import it.unimi.dsi.fastutil.longs.Long2ObjectMap;
import it.unimi.dsi.fastutil.longs.Long2ObjectOpenHashMap;
import java.util.stream.IntStream;

/**
 * The most promising colleagues of people who have many. Each watch of a round meets the same busy
 * people, so the lists are kept until a tie changes.
 */
public final class StrongestTies {
  private final Network network;
  private final Layers layers;
  private final TopK strongest = new TopK();
  private final Long2ObjectMap<int[]> known = new Long2ObjectOpenHashMap<>();
  private long knownAt;

  StrongestTies(Network network, Layers layers) {
    this.network = network;
    this.layers = layers;
  }

  /** At most this many colleagues, or all of them if none stands out. */
  public int[] of(int person, int most) {
    if (knownAt != layers.changesHeard()) {
      knownAt = layers.changesHeard();
      known.clear();
    }
    return known.computeIfAbsent((long) most << 32 | person, unused -> choose(person, most));
  }

  private int[] choose(int person, int most) {
    double[] appeals = new double[network.degree(person)];
    strongest.reset(most + 1);
    for (int i = 0; i < appeals.length; i++) {
      appeals[i] = network.weight(person, i) + layers.load(network.colleague(person, i)) / 4;
      strongest.offer(appeals[i], i);
    }
    double least = strongest.at(0) > strongest.floor ? strongest.floor : -1;
    return IntStream.range(0, appeals.length)
        .filter(i -> appeals[i] > least)
        .map(i -> network.colleague(person, i))
        .toArray();
  }
}
