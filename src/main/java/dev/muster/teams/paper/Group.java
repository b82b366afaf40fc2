package dev.muster.teams.paper;

import dev.muster.network.Amounts;
import dev.muster.network.Network;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntArrays;
import it.unimi.dsi.fastutil.ints.IntList;
import it.unimi.dsi.fastutil.ints.IntOpenHashSet;
import it.unimi.dsi.fastutil.ints.IntSet;
import java.util.Comparator;

/** Connected people in the order of their ids, and the weight of the ties among them. */
record Group(IntList people, long weight, String firstKey) {
  private static final Comparator<Group> BY_SIZE = Comparator.comparingInt(Group::size);
  private static final Comparator<Group> BY_DENSITY =
      (group, other) ->
          Amounts.compareDensities(other.weight, other.size(), group.weight, group.size());

  static final Comparator<Group> SMALLEST_FIRST =
      BY_SIZE.thenComparing(BY_DENSITY).thenComparing(Group::firstKey);
  static final Comparator<Group> DENSEST_FIRST =
      BY_DENSITY.thenComparing(BY_SIZE).thenComparing(Group::firstKey);

  static Group of(Network network, IntList members) {
    int[] people = members.toIntArray();
    IntArrays.quickSort(people, network::compareIds);
    IntSet inside = new IntOpenHashSet(people);
    long weight = 0;
    for (int person : people) {
      for (int i = 0; i < network.degree(person); i++) {
        int colleague = network.colleague(person, i);
        if (colleague < person && inside.contains(colleague)) {
          weight += network.weight(person, i);
        }
      }
    }
    return new Group(IntArrayList.wrap(people), weight, network.key(people[0]));
  }

  int size() {
    return people.size();
  }
}
