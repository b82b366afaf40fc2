package dev.muster.teams.best.bound;

import static dev.muster.teams.best.model.StepBudget.STEPS_PER_END;
import static dev.muster.teams.best.model.StepBudget.STEPS_PER_SIGHTING;

import dev.muster.network.Network;
import dev.muster.teams.best.model.CandidatePool;
import dev.muster.teams.best.model.CompactGraph;
import dev.muster.teams.best.model.ResolvedRequest;
import dev.muster.teams.best.model.SearchContext;
import dev.muster.teams.best.model.StepBudget;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntArrays;
import it.unimi.dsi.fastutil.ints.IntHeapPriorityQueue;
import it.unimi.dsi.fastutil.ints.IntList;
import it.unimi.dsi.fastutil.ints.IntOpenHashSet;
import it.unimi.dsi.fastutil.ints.IntSet;
import java.util.Arrays;
import java.util.BitSet;

/**
 * Gathers a {@link CandidatePool} outwards from some sources, nearest first (Dijkstra), where
 * passing a person costs their penalty. It touches only the people it takes and their colleagues,
 * and what it takes does not depend on the order of any list in the network.
 */
public final class PoolBuilder {
  /** What it costs a team to have this person in it; zero or more. */
  public interface Penalty {
    double of(int person, double load, long traits);
  }

  /** Holds a pool to some tens of megabytes, unless the whole network is not much larger. */
  private static final int MOST_ENDS = 1_000_000;

  private static final int STEPS_PER_CANDIDATE = 200;
  private static final double BARRED = -1;

  private final SearchContext context;
  private final Network network;
  private final ResolvedRequest task;
  private final long required;
  private final Penalty penalty;
  private final double reach;
  private final StepBudget steps;
  private final int[] slots;

  // One entry for each time that a person was reached by a shorter way.
  private int[] people = new int[64];

  private long[] traits = new long[64];
  private double[] loads = new double[64];
  private double[] distances = new double[64];
  private int entries;

  private final IntHeapPriorityQueue queue = new IntHeapPriorityQueue(this::compare);
  private final IntArrayList taken = new IntArrayList();
  private final IntSet kept = new IntOpenHashSet();
  private double radius = Double.POSITIVE_INFINITY;

  private int tiesFollowed = Integer.MAX_VALUE;

  /**
   * @param limit the largest team that the pool is for
   * @param reach nobody farther than this is taken
   */
  public PoolBuilder(
      SearchContext context,
      ResolvedRequest task,
      int limit,
      Penalty penalty,
      double reach,
      StepBudget steps) {
    this.context = context;
    this.task = task;
    this.penalty = penalty;
    this.reach = reach;
    this.steps = steps;
    network = context.network;
    required = task.requiredTraits(limit);
    slots = context.borrowSlots();
  }

  /** Starts from a person, at their own penalty and this much more. */
  public void from(int person, double distance) {
    visit(person, distance);
  }

  public void from(IntList sources) {
    for (int i = 0; i < sources.size(); i++) {
      visit(sources.getInt(i), 0);
    }
  }

  /** Passes by most colleagues of those who have many. The pool then has no radius. */
  public void followStrongestTies(int count) {
    tiesFollowed = count;
    radius = 0;
  }

  /** Puts these people in the pool whether or not they are reached. */
  public void keep(IntList some) {
    kept.addAll(some);
  }

  /** Takes people until there are this many, nobody is within reach or the steps are spent. */
  public CandidatePool gather(int most) {
    try {
      long ends = 0;
      long mostEnds = network.tieCount() <= MOST_ENDS ? Long.MAX_VALUE : MOST_ENDS;
      while (!queue.isEmpty()) {
        int entry = queue.dequeueInt();
        if (slots[people[entry]] == entry + 1) {
          int degree = network.degree(people[entry]);
          ends += degree;
          if (taken.size() >= most || ends > mostEnds || steps.areSpent()) {
            radius = Math.min(radius, distances[entry]);
            break;
          }
          take(entry, degree);
        }
      }
      int expanded = taken.size();
      takeTheKept();
      return pool(expanded);
    } finally {
      for (int entry = 0; entry < entries; entry++) {
        slots[people[entry]] = 0;
      }
    }
  }

  private void take(int entry, int degree) {
    taken.add(entry);
    int person = people[entry];
    kept.remove(person);
    if (degree > 2L * tiesFollowed) {
      for (int colleague : context.strongestTies.of(person, tiesFollowed)) {
        visit(colleague, distances[entry]);
      }
    } else {
      for (int i = 0; i < degree; i++) {
        visit(network.colleague(person, i), distances[entry]);
      }
    }
    steps.take(STEPS_PER_CANDIDATE + (long) STEPS_PER_END * degree);
  }

  private void takeTheKept() {
    int[] rest = kept.toIntArray();
    IntArrays.quickSort(rest, network::compareIds);
    for (int person : rest) {
      visit(person, Double.POSITIVE_INFINITY);
      if (distances[slots[person] - 1] != BARRED) {
        taken.add(slots[person] - 1);
        steps.take(STEPS_PER_CANDIDATE + (long) STEPS_PER_END * network.degree(person));
      }
    }
  }

  private void visit(int person, double before) {
    int known = slots[person] - 1;
    if (known >= 0 && distances[known] <= before) {
      return;
    }
    long held = known >= 0 ? traits[known] : task.traits(person);
    if (known < 0) {
      steps.take(STEPS_PER_SIGHTING + 4L * task.needs());
      if (!task.admits(person, held, required)) {
        record(person, held, 0, BARRED);
        return;
      }
    }
    double load = known >= 0 ? loads[known] : context.layers.load(person);
    double distance = before + penalty.of(person, load, held);
    if (known < 0 || distance < distances[known]) {
      int entry = record(person, held, load, distance);
      if (distance <= reach && distance < Double.POSITIVE_INFINITY) {

        queue.enqueue(entry);
      } else {
        radius = Math.min(radius, distance);
      }
    }
  }

  private int record(int person, long held, double load, double distance) {
    if (entries == people.length) {
      int capacity = entries + entries / 2;
      people = Arrays.copyOf(people, capacity);

      traits = Arrays.copyOf(traits, capacity);
      loads = Arrays.copyOf(loads, capacity);
      distances = Arrays.copyOf(distances, capacity);
    }
    people[entries] = person;
    traits[entries] = held;
    loads[entries] = load;
    distances[entries] = distance;
    slots[person] = entries + 1;
    return entries++;
  }

  private int compare(int entry, int other) {
    if (distances[entry] != distances[other]) {
      return distances[entry] < distances[other] ? -1 : 1;
    }
    if (loads[entry] != loads[other]) {
      return loads[entry] > loads[other] ? -1 : 1;
    }
    return context.compare(people[entry], people[other]);
  }

  private CandidatePool pool(int expanded) {
    int size = taken.size();
    int[] members = new int[size];
    long[] memberTraits = new long[size];
    double[] memberLoads = new double[size];
    for (int place = 0; place < size; place++) {
      int entry = taken.getInt(place);
      members[place] = people[entry];
      memberTraits[place] = traits[entry];
      memberLoads[place] = loads[entry];
      slots[people[entry]] = ~place;
    }
    BitSet border = new BitSet();
    border.set(expanded, size);
    CompactGraph graph = graph(members, border);
    return new CandidatePool(task, graph, members, memberTraits, memberLoads, radius, border);
  }

  /** Writes each tie into the colleague's list, which sorts the lists for nothing. */
  private CompactGraph graph(int[] members, BitSet border) {
    int[] first = new int[members.length + 1];
    for (int place = 0; place < members.length; place++) {
      first[place + 1] = first[place];
      for (int i = network.degree(members[place]) - 1; i >= 0; i--) {
        int slot = slots[network.colleague(members[place], i)];
        if (slot < 0) {
          first[place + 1]++;
        } else if (slot > 0 && distances[slot - 1] != BARRED) {
          border.set(place);
        }
      }
    }
    int ends = first[members.length];
    int[] next = first.clone();
    int[] other = new int[ends];
    double[] weight = new double[ends];
    double[] share = new double[ends];
    for (int place = 0; place < members.length; place++) {
      for (int i = network.degree(members[place]) - 1; i >= 0; i--) {
        int slot = slots[network.colleague(members[place], i)];
        if (slot < 0) {
          int end = next[~slot]++;
          other[end] = place;
          weight[end] = (double) network.weight(members[place], i);
          share[end] = weight[end] / 2;
        }
      }
    }
    steps.take((long) STEPS_PER_END * ends);
    return new CompactGraph(first, other, weight, share);
  }
}
