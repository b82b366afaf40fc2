package dev.muster.layers;

import dev.muster.network.Network;
import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.Arrays;

/** One connected piece of a group, copied out of the network to test whether it is level. */
final class Piece {
  private static final long SAFE = Long.MAX_VALUE / 4;

  private final Network network;
  private final Shares shares;
  private final Flow flow = new Flow();
  private int[] people = new int[16];
  private long[] border = new long[16];
  private int[] ties = new int[16];
  private int[] places = {};
  private int size;
  private int tieCount;
  private long weight;

  Piece(Network network, Shares shares) {
    this.network = network;
    this.shares = shares;
  }

  /** Moves everyone whom the person reaches inside their group to a new block. */
  Block gather(int start, Block[] blockOf) {
    places = IntArrays.grow(places, blockOf.length, 0);
    Block group = blockOf[start];
    Block block = new Block();
    size = 0;
    tieCount = 0;
    weight = 0;
    blockOf[start] = block;
    enlist(start);
    for (int place = 0; place < size; place++) {
      int person = people[place];
      long held = 0;
      for (int i = network.degree(person) - 1; i >= 0; i--) {
        int other = network.colleague(person, i);
        int tie = network.tie(person, i);
        if (blockOf[other] == group) {
          blockOf[other] = block;
          enlist(other);
        }
        if (blockOf[other] != block) {
          held += shares.of(person, other, tie) == 1 ? network.weightOf(tie) : 0;
        } else if (places[other] > place) {
          ties = IntArrays.grow(ties, tieCount + 1);
          ties[tieCount] = tie;
          flow.addEdge(tieCount++, place, places[other]);
          weight += network.weightOf(tie);
        }
      }
      border[place] = held;
      weight += held;
    }
    block.people = Arrays.copyOf(people, size);
    block.weight = weight;
    return block;
  }

  private void enlist(int person) {
    if (size == people.length) {
      people = Arrays.copyOf(people, 2 * size);
      border = Arrays.copyOf(border, 2 * size);
    }
    places[person] = size;
    people[size++] = person;
  }

  /** Says whether everyone can carry the mean load. If not, {@link #isUpper} splits the piece. */
  boolean level() {
    if (size == 1) {
      return true;
    }
    flow.connect(size, tieCount);
    boolean heavy = weight > SAFE / size;
    startFromShares(heavy ? 1 : size, heavy ? (weight + size - 1) / size : weight);
    boolean level = flow.run();
    keepShares();
    if (heavy && level) {
      refine();
      return flow.run();
    }
    return level;
  }

  boolean isUpper(int person) {
    return flow.isStuck(places[person]);
  }

  private void startFromShares(long scale, long target) {
    for (int place = 0; place < size; place++) {
      flow.surplus[place] = border[place] * scale - target;
    }
    for (int edge = 0; edge < tieCount; edge++) {
      int from = flow.heads[2 * edge + 1];
      int to = flow.heads[2 * edge];
      long whole = network.weightOf(ties[edge]) * scale;
      long held = Math.min(whole, (long) (whole * shares.of(people[from], people[to], ties[edge])));
      flow.room[2 * edge] = held;
      flow.room[2 * edge + 1] = whole - held;
      flow.surplus[from] += held;
      flow.surplus[to] += whole - held;
    }
  }

  /**
   * Scales a flow in which nobody exceeds the mean rounded up. Less than one unit a person is left
   * to move, so larger amounts can be capped without changing any minimum cut.
   */
  private void refine() {
    long cap = size + 1L;
    long rounding = Math.floorMod(-weight, size);
    for (int place = 0; place < size; place++) {
      flow.surplus[place] = Math.max(flow.surplus[place], -cap) * size + rounding;
    }
    for (int arc = 0; arc < 2 * tieCount; arc++) {
      flow.room[arc] = Math.min(flow.room[arc], cap) * size;
    }
  }

  private void keepShares() {
    for (int edge = 0; edge < tieCount; edge++) {
      long held = flow.room[2 * edge];
      shares.set(
          people[flow.heads[2 * edge + 1]],
          people[flow.heads[2 * edge]],
          ties[edge],
          (double) held / (double) (held + flow.room[2 * edge + 1]));
    }
  }

  /** Gives each tie across the cut to its lower end. */
  void cut() {
    for (int edge = 0; edge < tieCount; edge++) {
      int from = flow.heads[2 * edge + 1];
      int to = flow.heads[2 * edge];
      if (flow.isStuck(from) != flow.isStuck(to)) {
        shares.set(people[from], people[to], ties[edge], flow.isStuck(from) ? 0 : 1);
      }
    }
  }
}
