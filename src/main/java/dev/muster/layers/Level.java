package dev.muster.layers;

import dev.muster.network.Amounts;
import dev.muster.network.Network;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Iterator;
import java.util.List;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/** All the blocks of one load, which together are a layer. */
final class Level implements Layer {
  /** A load as a fraction, in thousandths, ordered from high to low. */
  record Load(long weight, int size) implements Comparable<Load> {
    @Override
    public int compareTo(Load other) {
      return Amounts.compareDensities(other.weight, other.size, weight, size);
    }
  }

  final Load load;
  private final Network network;
  private final List<Block> blocks = new ArrayList<>(1);
  private long weight;
  private int size;

  /** Kept from the first ordered read on. Most levels are never read, and ids compare slowly. */
  private @Nullable TreeSet<Block> ordered;

  Level(Network network, Load load) {
    this.network = network;
    this.load = load;
  }

  void add(Block block) {
    block.level = this;
    block.index = blocks.size();
    blocks.add(block);
    weight += block.weight;
    size += block.people.length;
    if (ordered != null) {
      ordered.add(named(block));
    }
  }

  void remove(Block block) {
    Block last = blocks.remove(blocks.size() - 1);
    if (block.index < blocks.size()) {
      blocks.set(block.index, last);
      last.index = block.index;
    }
    block.level = null;
    weight -= block.weight;
    size -= block.people.length;
    if (ordered != null) {
      ordered.remove(block);
    }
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
    blocks.forEach(block -> people.addElements(people.size(), block.people));
    return sorted(people.toIntArray());
  }

  /** Its blocks, in the order of their first ids. */
  Iterator<Block> blocksInOrder() {
    if (blocks.size() == 1) {
      return blocks.iterator();
    }
    if (ordered == null) {
      ordered = new TreeSet<>(Comparator.comparing(block -> block.firstKey));
      for (Block block : blocks) {
        ordered.add(named(block));
      }
    }
    return ordered.iterator();
  }

  Layer view(Block block) {
    return new Layer() {
      @Override
      public long weight() {
        return block.weight;
      }

      @Override
      public int size() {
        return block.people.length;
      }

      @Override
      public int[] people() {
        return sorted(block.people.clone());
      }
    };
  }

  private int[] sorted(int[] people) {
    IntArrays.unstableSort(people, network::compareIds);
    return people;
  }

  private Block named(Block block) {
    int first = block.people[0];
    for (int person : block.people) {
      if (network.compareIds(person, first) < 0) {
        first = person;
      }
    }
    block.firstKey = network.key(first);
    return block;
  }
}
