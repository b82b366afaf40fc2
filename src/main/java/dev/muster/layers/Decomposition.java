package dev.muster.layers;

import dev.muster.network.Network;
import dev.muster.network.storage.Image;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** What is stored between refreshes: the cells, and how each tie is split between its ends. */
final class Decomposition {
  /**
   * Two rounded loads that differ by this part of either are in the same order as the exact ones.
   */
  static final double ROUNDING = 1e-12;

  final Network network;
  final CellsByLoad ranking;

  /**
   * Each person's load, rounded, which spares most exact comparisons. While someone is being solved
   * it holds their place in the group instead, so that one read tells of a colleague either way.
   */
  double[] loads = {};

  private @Nullable Cell[] cells = {};

  /** The part of each tie that its lower-numbered end holds: exactly 0 or 1 between cells. */
  private double[] shares = {};

  Decomposition(Network network) {
    this.network = network;
    ranking = new CellsByLoad(network);
  }

  /** Makes room for every person and tie of the network. */
  void grow() {
    if (network.personLimit() > loads.length) {
      int people = roomFor(network.personLimit());
      loads = Arrays.copyOf(loads, people);
      cells = Arrays.copyOf(cells, people);
    }
    if (network.tieLimit() > shares.length) {
      shares = Arrays.copyOf(shares, roomFor(network.tieLimit()));
    }
  }

  void transfer(Image image) {
    grow();
    for (int tie = 0; tie < network.tieLimit(); tie++) {
      shares[tie] = Double.longBitsToDouble(image.number(Double.doubleToLongBits(shares[tie])));
    }
    Cell[] all =
        image.each(
            ranking.cells(),
            new Cell(new int[0], 0),
            cell -> new Cell(image.integers(cell.people), image.number(cell.weight)));
    if (image.isBeingRead()) {
      Arrays.stream(all).forEach(this::settle);
    }
  }

  private static int roomFor(int count) {
    return count + (count >> 4) + 16;
  }

  void clear() {
    ranking.clear();
    Arrays.fill(cells, null);
    Arrays.fill(loads, 0);
    grow();
  }

  @Nullable Cell cellOf(int person) {
    return cells[person];
  }

  void settle(Cell cell) {
    double load = (double) cell.weight / cell.people.length;
    for (int person : cell.people) {
      cells[person] = cell;
      loads[person] = load;
    }
    ranking.add(cell);
  }

  void dismiss(int person) {
    cells[person] = null;
    loads[person] = 0;
  }

  /** Marks a group's people with their places, until they are settled or dismissed. */
  void place(int[] people, int size) {
    for (int place = 0; place < size; place++) {
      loads[people[place]] = ~place;
    }
  }

  /** Negative for someone outside the group. */
  int placeOf(int person) {
    return loads[person] < 0 ? ~(int) loads[person] : -1;
  }

  static boolean clearlyBelow(double load, double other) {
    return load < other * (1 - ROUNDING);
  }

  /** Exact. Someone in no cell comes below everyone who is in one. */
  int compareLoads(int person, int other) {
    Cell cell = cells[person];
    Cell otherCell = cells[other];
    if (cell == null || otherCell == null) {
      return Boolean.compare(cell != null, otherCell != null);
    }
    return cell == otherCell ? 0 : cell.load().compareTo(otherCell.load());
  }

  /** For a tie between cells, 1 if the person holds it and 0 if the other does. */
  int holds(int person, int other, int tie) {
    return (int) shares[tie] ^ ((other - person) >>> 31);
  }

  /**
   * How much of a tie a person holds, when all of it is {@code whole}. The two ends add up to the
   * whole, and below 2^50 this gives back exactly what {@link #hold} was given.
   */
  long held(int person, int other, int tie, long whole) {
    long lower = Math.min(whole, (long) (shares[tie] * (double) whole + 0.5));
    return person < other ? lower : whole - lower;
  }

  void hold(int person, int other, int tie, long held, long whole) {
    shares[tie] = (double) (person < other ? held : whole - held) / (double) whole;
  }

  void setLowerShare(int tie, double share) {
    shares[tie] = share;
  }
}
