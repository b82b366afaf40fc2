package dev.muster.layers;

import dev.muster.network.Network;
import java.util.Collections;
import java.util.Iterator;
import java.util.Objects;
import java.util.TreeMap;

/** The settled blocks, by load. */
final class Ranking {
  private final Network network;
  private final TreeMap<Level.Load, Level> levels = new TreeMap<>();

  Ranking(Network network) {
    this.network = network;
  }

  void add(Block block) {
    levels
        .computeIfAbsent(
            new Level.Load(block.weight, block.people.length), load -> new Level(network, load))
        .add(block);
  }

  /** Does nothing to a block that is not settled. */
  void remove(Block block) {
    Level level = block.level;
    if (level != null) {
      level.remove(block);
      if (level.size() == 0) {
        levels.remove(level.load);
      }
    }
  }

  void clear() {
    levels.clear();
  }

  Iterator<Layer> layers() {
    return Collections.<Layer>unmodifiableCollection(levels.values()).iterator();
  }

  Iterator<Layer> blocks() {
    Iterator<Level> rest = levels.values().iterator();
    return new Iterator<>() {
      private Iterator<Block> blocks = Collections.emptyIterator();

      @Override
      public boolean hasNext() {
        return blocks.hasNext() || rest.hasNext();
      }

      @Override
      public Layer next() {
        if (!blocks.hasNext()) {
          blocks = rest.next().blocksInOrder();
        }
        Block block = blocks.next();
        return Objects.requireNonNull(block.level).view(block);
      }
    };
  }
}
