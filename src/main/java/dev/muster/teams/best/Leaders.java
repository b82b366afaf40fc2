package dev.muster.teams.best;

/** The few highest of a stream of values, highest first. Of equal values the earlier one leads. */
final class Leaders {
  double[] values = new double[16];
  int[] items = new int[16];
  int size;

  /** A value must exceed this to get in. */
  double floor;

  /** How many entries were moved since the last reset: the work beyond one look at each value. */
  int moves;

  private int capacity;

  void reset(int places) {
    if (places > values.length) {
      values = new double[2 * places];
      items = new int[2 * places];
    }
    capacity = places;
    size = 0;
    moves = 0;
    floor = Double.NEGATIVE_INFINITY;
  }

  void offer(double value, int item) {
    if (value > floor) {
      insert(value, item);
    }
  }

  private void insert(double value, int item) {
    int last = size < capacity ? size++ : size - 1;
    int at = last;
    while (at > 0 && values[at - 1] < value) {
      values[at] = values[at - 1];
      items[at] = items[at - 1];
      at--;
    }
    values[at] = value;
    items[at] = item;
    moves += last - at + 3;
    if (size == capacity) {
      floor = values[size - 1];
    }
  }

  /** The value of this rank, counted from 0; minus infinity if there are not so many. */
  double at(int rank) {
    return rank < size ? values[rank] : Double.NEGATIVE_INFINITY;
  }

  double sum(int count) {
    double sum = 0;
    for (int rank = 0; rank < count; rank++) {
      sum += at(rank);
    }
    return sum;
  }
}
