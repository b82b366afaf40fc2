package dev.muster.layers;

import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.Arrays;

/**
 * Moves surplus along arcs to whoever lacks some, as far as the arcs allow: a maximum preflow by
 * push and relabel, on arrays that are reused from one small problem to the next.
 *
 * <p>Edge {@code e} has the arcs {@code 2e} and {@code 2e + 1}, which run against each other.
 */
final class Flow {
  private static final int UNREACHED = Integer.MAX_VALUE;

  /** Positive for a surplus and negative for a lack. */
  long[] surplus = {};

  /** What each arc can still carry. */
  long[] room = {};

  /** Where each arc leads. */
  int[] heads = {};

  private int nodes;
  private int arcCount;
  private int[] starts = {};
  private int[] arcs = {};
  private int[] distances = {};
  private int[] cursors = {};
  private int[] queue = {};

  void addEdge(int edge, int from, int to) {
    if (2 * edge == heads.length) {
      heads = Arrays.copyOf(heads, 2 * (edge + (edge >> 1) + 16));
    }
    heads[2 * edge] = to;
    heads[2 * edge + 1] = from;
  }

  /** Lists each node's arcs. The caller then fills in {@link #surplus} and {@link #room}. */
  void connect(int nodeCount, int edges) {
    nodes = nodeCount;
    arcCount = 2 * edges;
    if (nodes >= starts.length) {
      int length = nodes + (nodes >> 3) + 16;
      starts = new int[length];
      distances = new int[length];
      cursors = new int[length];
      queue = new int[length];
      surplus = new long[length];
    }
    if (arcCount > arcs.length) {
      arcs = new int[arcCount + (arcCount >> 3)];
      room = new long[arcs.length];
    }
    Arrays.fill(starts, 0, nodes + 1, 0);
    for (int arc = 0; arc < arcCount; arc++) {
      starts[heads[arc]]++;
    }
    for (int node = 0; node < nodes; node++) {
      starts[node + 1] += starts[node];
    }
    for (int arc = 0; arc < arcCount; arc++) {
      arcs[--starts[heads[arc ^ 1]]] = arc;
    }
  }

  /** Says whether every surplus found a place. If not, {@link #isStuck} gives a minimum cut. */
  boolean run() {
    while (true) {
      int active = listActive(measureDistances());
      if (active == 0) {
        break;
      }
      discharge(active);
    }
    for (int node = 0; node < nodes; node++) {
      if (surplus[node] > 0) {
        return false;
      }
    }
    return true;
  }

  /** Whether no path with room leads from the node to one that lacks. */
  boolean isStuck(int node) {
    return distances[node] == UNREACHED;
  }

  private int measureDistances() {
    int reached = 0;
    for (int node = 0; node < nodes; node++) {
      cursors[node] = starts[node];
      distances[node] = surplus[node] < 0 ? 0 : UNREACHED;
      if (surplus[node] < 0) {
        queue[reached++] = node;
      }
    }
    for (int next = 0; next < reached && reached < nodes; next++) {
      int node = queue[next];
      for (int at = starts[node]; at < starts[node + 1]; at++) {
        int other = heads[arcs[at]];
        if (distances[other] == UNREACHED && room[arcs[at] ^ 1] > 0) {
          distances[other] = distances[node] + 1;
          queue[reached++] = other;
        }
      }
    }
    return reached;
  }

  /** Farthest first, so that surpluses gather as they travel. */
  private int listActive(int reached) {
    int active = 0;
    for (int i = 0; i < reached; i++) {
      if (surplus[queue[i]] > 0) {
        queue[active++] = queue[i];
      }
    }
    IntArrays.reverse(queue, 0, active);
    return active;
  }

  /** Pushes until relabelling has cost about as much as measuring the distances again. */
  private void discharge(int active) {
    int first = 0;
    int last = active;
    long budget = (long) nodes + arcCount / 2;
    while (first != last && budget > 0) {
      int node = queue[first];
      first = first == nodes ? 0 : first + 1;
      while (surplus[node] > 0 && distances[node] != UNREACHED) {
        if (cursors[node] == starts[node + 1]) {
          relabel(node);
          budget -= 4 + starts[node + 1] - starts[node];
          continue;
        }
        int arc = arcs[cursors[node]];
        int other = heads[arc];
        if (distances[other] != distances[node] - 1 || room[arc] == 0) {
          cursors[node]++;
          continue;
        }
        long amount = Math.min(surplus[node], room[arc]);
        if (surplus[other] <= 0 && surplus[other] + amount > 0) {
          queue[last] = other;
          last = last == nodes ? 0 : last + 1;
        }
        room[arc] -= amount;
        room[arc ^ 1] += amount;
        surplus[node] -= amount;
        surplus[other] += amount;
      }
    }
  }

  private void relabel(int node) {
    int nearest = UNREACHED;
    for (int at = starts[node]; at < starts[node + 1]; at++) {
      if (room[arcs[at]] > 0) {
        nearest = Math.min(nearest, distances[heads[arcs[at]]]);
      }
    }
    distances[node] = nearest >= nodes ? UNREACHED : nearest + 1;
    cursors[node] = starts[node];
  }
}
