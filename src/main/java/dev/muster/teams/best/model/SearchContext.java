package dev.muster.teams.best.model;

import dev.muster.layers.Layer;
import dev.muster.layers.Layers;
import dev.muster.network.Network;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntComparator;
import it.unimi.dsi.fastutil.ints.IntHeapPriorityQueue;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.Arrays;

/** A network with its layers, and the scratch space that searches on it share. */
public final class SearchContext {
  private static final int LARGE = 20_000;

  /** About as many people as a search looks among first. */
  private static final int FEW = 200;

  /** A hub has this many times the mean number of colleagues. */
  private static final int HUB = 3;

  public final Network network;
  public final Layers layers;
  public final StrongestTies strongestTies;
  private final Runnable checkpoint;
  private int[] slots = {};

  public SearchContext(Network network, Layers layers) {
    this(network, layers, () -> {});
  }

  public SearchContext(Network network, Layers layers, Runnable checkpoint) {
    this.network = network;
    this.layers = layers;
    this.checkpoint = checkpoint;
    strongestTies = new StrongestTies(network, layers);
  }

  /** Whether the network is too large to be a pool. */
  public boolean isLarge() {
    return network.eligibleCount() > LARGE;
  }

  /**
   * Whether the network has no hubs: the people of its densest layers know about as many as anyone.
   * Bounds by load then rule few out, and few teams can be grown from any one person.
   */
  public boolean isEven() {
    long people = 0;
    long ends = 0;
    for (Layer layer : layers.densestFirst()) {
      people += layer.size();
      ends += Arrays.stream(layer.people()).mapToLong(network::degree).sum();
      if (people >= FEW) {
        break;
      }
    }
    return (double) ends / people < HUB * 2.0 * network.tieCount() / network.eligibleCount();
  }

  /** A fresh budget that passes the checkpoint. */
  public StepBudget steps(long steps) {
    return new StepBudget(steps, checkpoint);
  }

  /** A zero for each person. The borrower leaves it as it was. */
  public int[] borrowSlots() {
    if (slots.length < network.personLimit()) {
      slots = new int[network.personLimit() + network.personLimit() / 8];
    }
    return slots;
  }

  /** Decides between equal people by id. Hashes go first, since ids are slow to compare. */
  public int compare(int person, int other) {
    int byHash = Integer.compare(network.hash(person), network.hash(other));
    return byHash != 0 ? byHash : network.compareIds(person, other);
  }

  /** At most this many of the people, by falling load. */
  public IntList strongest(IntList people, int most) {
    double[] loads = new double[people.size()];

    IntComparator weakerFirst =
        (a, b) ->
            loads[a] != loads[b]
                ? Double.compare(loads[a], loads[b])
                : compare(people.getInt(b), people.getInt(a));
    IntHeapPriorityQueue kept = new IntHeapPriorityQueue(weakerFirst);
    for (int i = 0; i < people.size(); i++) {
      loads[i] = layers.load(people.getInt(i));
      if (kept.size() < most || loads[i] >= loads[kept.firstInt()]) {

        kept.enqueue(i);
        if (kept.size() > most) {
          kept.dequeueInt();
        }
      }
    }
    int[] ranked = new int[kept.size()];
    for (int rank = ranked.length - 1; rank >= 0; rank--) {
      ranked[rank] = people.getInt(kept.dequeueInt());
    }
    return IntArrayList.wrap(ranked);
  }
}
