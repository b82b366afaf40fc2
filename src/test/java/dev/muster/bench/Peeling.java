package dev.muster.bench;

import dev.muster.network.Amounts;
import dev.muster.network.Network;

/**
 * Charikar's greedy 2-approximation of the densest group: remove the least tied person, again and
 * again, and keep the densest remainder. It reads the network's own arrays and keeps people in an
 * indexed four-way heap, since weights rule out buckets.
 */
final class Peeling {
  private static final int GONE = -1;

  private final int[] heap;
  private final long[] keys;
  private final int[] positions;
  private int size;

  private Peeling(int people) {
    heap = new int[people];
    keys = new long[people];
    positions = new int[people];
  }

  static double topDensity(Network network) {
    return new Peeling(network.personLimit()).peel(network);
  }

  private double peel(Network network) {
    long twiceWeight = 0;
    for (int person = 0; person < heap.length; person++) {
      long degree = 0;
      for (int i = 0; i < network.degree(person); i++) {
        degree += network.weight(person, i);
      }
      if (degree > 0) {
        raise(person, degree, size++);
        twiceWeight += degree;
      }
    }
    double best = 0;
    for (long weight = twiceWeight / 2; size > 0; ) {
      best = Math.max(best, Amounts.density(weight, size));
      int person = heap[0];
      weight -= keys[0];
      size--;
      sink(heap[size], keys[size]);
      positions[person] = GONE;
      for (int i = 0, degree = network.degree(person); i < degree; i++) {
        int other = network.colleague(person, i);
        int at = positions[other];
        if (at != GONE) {
          raise(other, keys[at] - network.weight(person, i), at);
        }
      }
    }
    return best;
  }

  private void raise(int person, long key, int from) {
    int at = from;
    while (at > 0 && keys[(at - 1) / 4] > key) {
      put(heap[(at - 1) / 4], keys[(at - 1) / 4], at);
      at = (at - 1) / 4;
    }
    put(person, key, at);
  }

  private void sink(int person, long key) {
    int at = 0;
    while (4 * at + 1 < size) {
      int least = 4 * at + 1;
      for (int child = least + 1, end = Math.min(least + 4, size); child < end; child++) {
        least = keys[child] < keys[least] ? child : least;
      }
      if (keys[least] >= key) {
        break;
      }
      put(heap[least], keys[least], at);
      at = least;
    }
    put(person, key, at);
  }

  private void put(int person, long key, int at) {
    heap[at] = person;
    keys[at] = key;
    positions[person] = at;
  }
}
