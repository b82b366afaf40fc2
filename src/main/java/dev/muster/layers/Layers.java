package dev.muster.layers;

import dev.muster.network.Amounts;
import dev.muster.network.Network;
import dev.muster.network.storage.Image;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Iterator;
import org.jspecify.annotations.Nullable;

/**
 * The dense decomposition of a network: its densest group, then the densest of the rest, and so on.
 * It is exact, and brought up to date whenever it is read.
 *
 * <p>Split each tie's weight between its ends so that people's loads are as even as can be. Those
 * of equal load are then a layer. A change is only noted; the next read solves again the blocks
 * that it touched, and any neighbours whose loads they pass. See docs/layers.md.
 */
public final class Layers {
  /** What a refresh did: how many people it solved again, and whether it began from nothing. */
  public record Repair(int people, boolean rebuilt) {}

  private static final Repair NOTHING = new Repair(0, false);
  private static final int FREE_CHANGES = 1_024;

  /** With more than one change to so many ties, a repair would reach most of the network. */
  private static final int TIES_PER_CHANGE = 128;

  private static final int FIELDS = 3;

  private final Network network;
  private final Decomposition state;

  /** Triples of person, other person and tie, which is complemented if it is new. */
  private final IntArrayList changes = new IntArrayList();

  /** Null while a rebuild is due, and changes need no noting. */
  private @Nullable TieRepair repairer;

  private final boolean isSnapshot;
  private long changesHeard;

  /** Follows the network from now on. It may already have people. */
  public Layers(Network network) {
    this.network = network;
    isSnapshot = false;
    state = new Decomposition(network);
    network.listen((person, other, tie, before, after) -> note(person, other, tie, before == 0));
  }

  private Layers(Network snapshot, Decomposition original) {
    network = snapshot;
    isSnapshot = true;
    state = new Decomposition(snapshot);
    state.loads = original.loads.clone();
    state.ranking.copyFrom(original.ranking);
  }

  /** The layers as they stand, for a snapshot of the network that was just taken. */
  public Layers snapshot(Network snapshot) {
    refresh();
    return new Layers(snapshot, state);
  }

  /** Writes or reads the layers, just after their network. */
  public void transfer(Image image) {
    if (image.isBeingRead()) {
      repairer = new TieRepair(state);
    } else {
      refresh();
    }
    state.transfer(image);
  }

  private void note(int person, int other, int tie, boolean isNew) {
    changesHeard++;
    if (repairer == null) {
      return;
    }
    changes.add(person);
    changes.add(other);
    changes.add(isNew ? ~tie : tie);
    if (changes.size() / FIELDS > FREE_CHANGES + network.tieCount() / TIES_PER_CHANGE) {
      repairer = null;
      changes.clear();
      changes.trim();
    }
  }

  /** While this stays the same, so do all ties and loads. */
  public long changesHeard() {
    return changesHeard;
  }

  /** Takes in the changes since the last read. */
  public Repair refresh() {
    if (repairer == null) {
      return isSnapshot ? NOTHING : rebuild();
    }
    if (changes.isEmpty()) {
      return NOTHING;
    }
    state.grow();
    for (int at = 0; at < changes.size(); at += FIELDS) {
      int tie = changes.getInt(at + 2);
      repairer.mark(changes.getInt(at), changes.getInt(at + 1), tie < 0 ? ~tie : tie, tie < 0);
    }
    changes.clear();
    return repairer.repair() ? new Repair(repairer.people(), false) : rebuild();
  }

  private Repair rebuild() {
    repairer = null;
    int people = new BorderRepair(state).build();
    repairer = new TieRepair(state);
    return new Repair(people, true);
  }

  /** The density of a person's layer in thousandths, or 0 for someone without a tie. */
  public double load(int person) {
    refresh();
    return person < state.loads.length ? state.loads[person] : 0;
  }

  /** The layers. Only those that are read cost anything. */
  public Iterable<Layer> densestFirst() {
    return () -> {
      refresh();
      return state.ranking.layers();
    };
  }

  /** The connected pieces of the layers. Those of equal load come in the order of their ids. */
  public Iterable<Layer> blocksDensestFirst() {
    return () -> {
      refresh();
      return state.ranking.blocks();
    };
  }

  /** The density of the densest group, in ordinary units. */
  public double topDensity() {
    Iterator<Layer> layers = densestFirst().iterator();
    if (!layers.hasNext()) {
      return 0;
    }
    Layer top = layers.next();
    return Amounts.density(top.weight(), top.size());
  }
}
