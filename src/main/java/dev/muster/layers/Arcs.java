package dev.muster.layers;

import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.Arrays;

/**
 * A small graph as adjacency arrays that are reused from one problem to the next. Edge {@code e}
 * has the arcs {@code 2e} and {@code 2e + 1}, which run against each other.
 */
final class Arcs {
  /** Where each arc leads. */
  int[] heads = {};

  /** The arcs that leave a node lie in {@link #list} from its start up to its end. */
  int[] starts = {};

  int[] ends = {};
  int[] list = {};
  int count;

  void clear() {
    count = 0;
  }

  /** Returns the number of the edge, whose even arc runs from the first node to the second. */
  int addEdge(int from, int to) {
    heads = IntArrays.grow(heads, count + 2);
    heads[count++] = to;
    heads[count++] = from;
    return count / 2 - 1;
  }

  /** Lists each node's arcs, the even ones first, once all edges are in. */
  void index(int nodes) {
    starts = IntArrays.grow(starts, nodes, 0);
    ends = IntArrays.grow(ends, nodes, 0);
    list = IntArrays.grow(list, count, 0);
    Arrays.fill(ends, 0, nodes, 0);
    for (int arc = 0; arc < count; arc++) {
      ends[heads[arc]]++;
    }
    int start = 0;
    for (int node = 0; node < nodes; node++) {
      starts[node] = start;
      start += ends[node];
      ends[node] = starts[node];
    }
    for (int parity = 0; parity < 2; parity++) {
      for (int arc = parity; arc < count; arc += 2) {
        list[ends[heads[arc ^ 1]]++] = arc;
      }
    }
  }
}
