package dev.muster.layers;

import dev.muster.network.Network;
import java.util.Collections;
import java.util.Iterator;
import java.util.TreeMap;

/** The settled cells, by load. */
final class CellsByLoad {
  private final Network network;
  private final TreeMap<Load, LayerCells> levels = new TreeMap<>();

  CellsByLoad(Network network) {
    this.network = network;
  }

  void copyFrom(CellsByLoad original) {
    levels.putAll(original.levels);
    levels.replaceAll((load, level) -> level.copyFor(network));
  }

  void add(Cell cell) {
    levels.computeIfAbsent(cell.load(), load -> new LayerCells(network, load)).add(cell);
  }

  /** Says whether the cell was still here. */
  boolean remove(Cell cell) {
    LayerCells level = cell.level;
    if (level == null) {
      return false;
    }
    level.remove(cell);
    if (level.size() == 0) {
      levels.remove(level.load);
    }
    return true;
  }

  /** Whether any level lies on the way from one load to another, or at either of them. */
  boolean hasLevelBetween(Load from, Load to) {
    boolean rising = from.compareTo(to) < 0;
    Load next = levels.ceilingKey(rising ? from : to);
    return next != null && next.compareTo(rising ? to : from) <= 0;
  }

  void clear() {
    levels.clear();
  }

  Cell[] cells() {
    return levels.values().stream().flatMap(LayerCells::cells).toArray(Cell[]::new);
  }

  Iterator<Layer> layers() {
    return Collections.<Layer>unmodifiableCollection(levels.descendingMap().values()).iterator();
  }

  Iterator<Layer> blocks() {
    Iterator<LayerCells> rest = levels.descendingMap().values().iterator();
    return new Iterator<>() {
      private Iterator<Layer> blocks = Collections.emptyIterator();

      @Override
      public boolean hasNext() {
        return blocks.hasNext() || rest.hasNext();
      }

      @Override
      public Layer next() {
        if (!blocks.hasNext()) {
          blocks = rest.next().blocks().iterator();
        }
        return blocks.next();
      }
    };
  }
}
