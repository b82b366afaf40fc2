package dev.muster.network;

import dev.muster.network.storage.Image;
import dev.muster.network.storage.NumberAllocator;
import dev.muster.network.storage.SharedRows;
import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.Arrays;
import java.util.function.IntPredicate;

/**
 * The summed weight of every pair, as adjacency arrays. Each person's list holds the ties that
 * count first and the dormant ones after them, so readers never filter.
 */
final class Ties {
  private static final int NONE = -1;

  private final NumberAllocator slots;
  private final SharedRows shared = new SharedRows();
  private final IntPredicate eligible;
  private final GraphListener listener;

  /** For each person, pairs of (other person, tie). */
  private int[][] links = {};

  private int[] listed = {};
  private int[] degrees = {};
  private long[] weights = {};

  /** For each tie, its index in the lower-numbered person's list and in the other's. */
  private int[] indexes = {};

  private long minWeight;
  private int counting;

  Ties(IntPredicate eligible, GraphListener listener) {
    this.eligible = eligible;
    this.listener = listener;
    slots = new NumberAllocator();
  }

  /** A snapshot, with only what readers need. */
  Ties(Ties original) {
    eligible = person -> false;
    listener = (person, other, tie, before, after) -> {};
    slots = new NumberAllocator(original.slots);
    links = original.shared.share(original.links);
    degrees = original.degrees.clone();
    weights = Arrays.copyOf(original.weights, slots.limit());
    counting = original.counting;
  }

  void transfer(Image image) {
    slots.transfer(image);
    links = image.rows(links);
    listed = image.integers(listed);
    degrees = image.integers(degrees);
    weights = image.numbers(weights);
    indexes = image.integers(indexes);
    counting = image.integer(counting);
  }

  void growTo(int people) {
    int before = links.length;
    links = Arrays.copyOf(links, people);
    Arrays.fill(links, before, people, IntArrays.EMPTY_ARRAY);
    listed = Arrays.copyOf(listed, people);
    degrees = Arrays.copyOf(degrees, people);
  }

  int degree(int person) {
    return degrees[person];
  }

  int other(int person, int index) {
    return links[person][2 * index];
  }

  int tie(int person, int index) {
    return links[person][2 * index + 1];
  }

  long weight(int tie) {
    return weights[tie];
  }

  int count() {
    return counting;
  }

  int limit() {
    return slots.limit();
  }

  long bytes() {
    return slots.used() * HeapEstimate.TIE;
  }

  long weightBetween(int person, int other) {
    int tie = find(person, other, degrees);
    return tie == NONE ? 0 : weights[tie];
  }

  void add(int person, int other, long delta) {
    int tie = find(person, other, listed);
    if (tie == NONE) {
      tie = create(person, other);
    }
    reweigh(person, other, tie, weights[tie] + delta);
    if (weights[tie] == 0) {
      unlist(person, other, tie);
      unlist(other, person, tie);
      slots.release(tie);
    }
  }

  /** Takes effect for each person when they are next reviewed. */
  void setMinWeight(long weight) {
    minWeight = weight;
  }

  /** Decides anew which of a person's ties count. */
  void review(int person) {
    int[] list = Arrays.copyOf(links[person], 2 * listed[person]);
    for (int i = 0; i < list.length; i += 2) {
      reweigh(person, list[i], list[i + 1], weights[list[i + 1]]);
    }
  }

  private void reweigh(int person, int other, int tie, long weight) {
    boolean counted = indexes[end(tie, person, other)] < degrees[person];
    boolean counts =
        weight > 0 && weight >= minWeight && eligible.test(person) && eligible.test(other);
    long before = counted ? weights[tie] : 0;
    long after = counts ? weight : 0;
    weights[tie] = weight;
    if (counts != counted) {
      counting += counts ? 1 : -1;
      move(person, other, tie, counts ? degrees[person]++ : --degrees[person]);
      move(other, person, tie, counts ? degrees[other]++ : --degrees[other]);
    }
    if (before != after) {
      listener.tieChanged(person, other, tie, before, after);
    }
  }

  private int find(int person, int other, int[] lengths) {
    int shorter = lengths[person] <= lengths[other] ? person : other;
    int sought = shorter == person ? other : person;
    int[] list = links[shorter];
    for (int i = 2 * lengths[shorter] - 2; i >= 0; i -= 2) {
      if (list[i] == sought) {
        return list[i + 1];
      }
    }
    return NONE;
  }

  private int create(int person, int other) {
    int tie = slots.take();
    if (tie == weights.length) {
      weights = Arrays.copyOf(weights, NumberAllocator.grown(tie));
      indexes = Arrays.copyOf(indexes, 2 * weights.length);
    }
    append(person, other, tie);
    append(other, person, tie);
    return tie;
  }

  private void append(int person, int other, int tie) {
    int index = listed[person]++;
    if (2 * index == links[person].length) {
      links[person] = Arrays.copyOf(links[person], 2 * (index + (index >> 2) + 2));
    }
    place(person, other, tie, index);
  }

  private void unlist(int person, int other, int tie) {
    move(person, other, tie, --listed[person]);
    if (listed[person] == 0) {
      links[person] = IntArrays.EMPTY_ARRAY;
    }
  }

  /** Swaps a tie into the given index of a person's list. */
  private void move(int person, int other, int tie, int to) {
    int from = indexes[end(tie, person, other)];
    if (from != to) {
      place(person, other(person, to), tie(person, to), from);
      place(person, other, tie, to);
    }
  }

  private void place(int person, int other, int tie, int index) {
    int[] list = shared.own(links, person);
    list[2 * index] = other;
    list[2 * index + 1] = tie;
    indexes[end(tie, person, other)] = index;
  }

  private static int end(int tie, int person, int other) {
    return person < other ? 2 * tie : 2 * tie + 1;
  }
}
