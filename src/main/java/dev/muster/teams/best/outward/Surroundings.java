package dev.muster.teams.best.outward;

import static dev.muster.teams.best.model.StepBudget.STEPS_PER_END;
import static dev.muster.teams.best.model.StepBudget.STEPS_PER_SIGHTING;

import dev.muster.network.Network;
import dev.muster.teams.best.model.ResolvedRequest;
import dev.muster.teams.best.model.SearchContext;
import dev.muster.teams.best.model.StepBudget;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntArrays;
import it.unimi.dsi.fastutil.ints.IntList;
import it.unimi.dsi.fastutil.longs.LongArrays;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * The people whom an outward search has come across, numbered as they were met. That order depends
 * on the order of events, so no choice may rest on it.
 */
final class Surroundings {
  static final int BARRED = -1;

  /** How many ties away the kinds of holders near a person are known. */
  static final int HOPS = 3;

  /** Holds the ties that are remembered to some tens of megabytes. */
  private static final int MOST_ENDS = 2_000_000;

  /** Someone's ties to people who may be members. */
  static final class Colleagues {
    final int[] entries;
    final long[] weights;

    Colleagues(int[] entries, long[] weights) {
      this.entries = entries;
      this.weights = weights;
    }
  }

  int[] people = new int[64];

  /** A bit for each need that someone qualifies for. */
  int[] needs = new int[64];

  /** For each number of ties from 1, a bit for each kind of holder that is at most so far away. */
  int[][] near = new int[HOPS][64];

  /** The weight of someone's ties to those chosen so far. */
  long[] tieWeights = new long[64];

  /** Whether someone is chosen, or all teams with them have been seen to. */
  boolean[] taken = new boolean[64];

  private final SearchContext context;
  private final Network network;
  private final ResolvedRequest task;
  private final long required;
  private final StepBudget steps;
  private final int[] slots;
  private final IntList barred = new IntArrayList();
  private @Nullable Colleagues[] colleagues = new Colleagues[64];

  // Zero until they are asked for.
  private long[] heaviest = new long[64];
  private long[] heaviestOfAColleague = new long[64];
  private int size;
  private int ends;

  Surroundings(SearchContext context, ResolvedRequest task, int limit, StepBudget steps) {
    this.context = context;
    this.task = task;
    this.steps = steps;
    network = context.network;
    required = task.requiredTraits(limit);
    slots = context.borrowSlots();
  }

  /** A person's number here, or {@link #BARRED} if they cannot be a member. */
  int entryOf(int person) {
    if (slots[person] == 0) {
      steps.take(STEPS_PER_SIGHTING + 4L * task.needs());
      long traits = task.traits(person);
      if (task.admits(person, traits, required)) {
        slots[person] = 1 + add(person, traits);
      } else {
        slots[person] = BARRED;
        barred.add(person);
      }
    }
    return slots[person] == BARRED ? BARRED : slots[person] - 1;
  }

  private int add(int person, long traits) {
    if (size == people.length) {
      int capacity = size + size / 2;
      people = Arrays.copyOf(people, capacity);
      needs = Arrays.copyOf(needs, capacity);
      Arrays.setAll(near, hops -> Arrays.copyOf(near[hops], capacity));
      tieWeights = Arrays.copyOf(tieWeights, capacity);
      taken = Arrays.copyOf(taken, capacity);
      colleagues = Arrays.copyOf(colleagues, capacity);

      heaviest = Arrays.copyOf(heaviest, capacity);
      heaviestOfAColleague = Arrays.copyOf(heaviestOfAColleague, capacity);
    }
    people[size] = person;
    needs[size] = (int) traits;
    return size++;
  }

  Colleagues colleaguesOf(int entry) {
    Colleagues known = colleagues[entry];
    if (known != null) {
      return known;
    }
    int person = people[entry];
    int degree = network.degree(person);
    int[] entries = new int[degree];
    long[] weights = new long[degree];
    int count = 0;
    for (int i = 0; i < degree; i++) {
      entries[count] = entryOf(network.colleague(person, i));
      if (entries[count] != BARRED) {
        weights[count++] = network.weight(person, i);
      }
    }
    steps.take(STEPS_PER_SIGHTING + (long) STEPS_PER_END * degree);
    Colleagues read =
        new Colleagues(IntArrays.setLength(entries, count), LongArrays.setLength(weights, count));
    ends += count + 4;
    if (ends <= MOST_ENDS) {
      colleagues[entry] = read;
    }
    return read;
  }

  /**
   * The weight of someone's heaviest tie to anyone at all, which is cheaper to read than their
   * colleagues.
   */
  long heaviestTie(int entry) {
    if (heaviest[entry] == 0) {
      int person = people[entry];
      for (int i = network.degree(person) - 1; i >= 0; i--) {
        heaviest[entry] = Math.max(heaviest[entry], network.weight(person, i));
      }
      steps.take(STEPS_PER_SIGHTING + STEPS_PER_END / 2L * network.degree(person));
    }
    return heaviest[entry];
  }

  long heaviestTieOfAColleague(int entry) {
    if (heaviestOfAColleague[entry] == 0) {
      int[] others = colleaguesOf(entry).entries;
      for (int other : others) {
        heaviestOfAColleague[entry] = Math.max(heaviestOfAColleague[entry], heaviestTie(other));
      }
      steps.take(3L * others.length);
    }
    return heaviestOfAColleague[entry];
  }

  /** Orders people by id, in effect. */
  int compare(int entry, int other) {
    return context.compare(people[entry], people[other]);
  }

  /** Gives the context its scratch array back. */
  void release() {
    for (int entry = 0; entry < size; entry++) {
      slots[people[entry]] = 0;
    }
    barred.forEach(person -> slots[person] = 0);
  }
}
