package dev.muster.layers;

import dev.muster.network.Network;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import it.unimi.dsi.fastutil.ints.IntOpenHashSet;
import it.unimi.dsi.fastutil.ints.IntSet;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** All the cells of one load, which together are a layer. */
final class LayerCells implements Layer {
  final Load load;
  private final Network network;
  private final List<Cell> cells = new ArrayList<>(1);
  private long weight;
  private int size;

  /** Found when first read, and forgotten when a cell comes or goes. */
  private @Nullable List<Layer> blocks;

  LayerCells(Network network, Load load) {
    this.network = network;
    this.load = load;
  }

  /** The same layer on a snapshot of the network. Its cells stay with the original. */
  LayerCells copyFor(Network snapshot) {
    LayerCells copy = new LayerCells(snapshot, load);
    copy.cells.addAll(cells);
    copy.weight = weight;
    copy.size = size;
    return copy;
  }

  Stream<Cell> cells() {
    return cells.stream();
  }

  void add(Cell cell) {
    cell.level = this;
    cell.index = cells.size();
    cells.add(cell);
    weight += cell.weight;
    size += cell.people.length;
    blocks = null;
  }

  void remove(Cell cell) {
    Cell last = cells.remove(cells.size() - 1);
    if (cell.index < cells.size()) {
      cells.set(cell.index, last);
      last.index = cell.index;
    }
    cell.level = null;
    weight -= cell.weight;
    size -= cell.people.length;
    blocks = null;
  }

  @Override
  public long weight() {
    return weight;
  }

  @Override
  public int size() {
    return size;
  }

  @Override
  public int[] people() {
    IntArrayList people = new IntArrayList(size);
    cells.forEach(cell -> people.addElements(people.size(), cell.people));
    people.unstableSort(network::compareIds);
    return people.elements();
  }

  /** Its connected pieces, in the order of their first ids. */
  List<Layer> blocks() {
    // Readers of a snapshot may race here. Each finds the same list, which is immutable.
    List<Layer> known = blocks;
    if (known == null) {
      known = List.copyOf(findBlocks());
      blocks = known;
    }
    return known;
  }

  private List<Layer> findBlocks() {
    int[] people = people();
    IntSet left = new IntOpenHashSet(people);
    List<Layer> found = new ArrayList<>();
    for (int first : people) {
      if (left.remove(first)) {
        found.add(blockOf(first, left));
      }
    }
    return found;
  }

  private Block blockOf(int first, IntSet left) {
    IntArrayList people = IntArrayList.of(first);
    for (int next = 0; next < people.size(); next++) {
      int person = people.getInt(next);
      for (int i = 0; i < network.degree(person) && !left.isEmpty(); i++) {
        if (left.remove(network.colleague(person, i))) {
          people.add(network.colleague(person, i));
        }
      }
    }
    people.unstableSort(network::compareIds);
    // In two parts, since the product could overflow. The sum is a whole number.
    long share = weight / size * people.size() + weight % size * people.size() / size;
    return new Block(share, people);
  }

  private record Block(long weight, IntList members) implements Layer {
    @Override
    public int size() {
      return members.size();
    }

    @Override
    public int[] people() {
      return members.toIntArray();
    }
  }
}
