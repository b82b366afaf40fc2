package dev.muster.layers;

import dev.muster.network.Amounts;
import dev.muster.network.Network;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Iterator;
import java.util.stream.IntStream;

/** The dense decomposition of a network, exact, brought up to date whenever it is read. */
public final class Layers {
  /** What a refresh did: how many people it solved again, and whether it began from nothing. */
  public record Repair(int people, boolean rebuilt) {}

  private static final Repair NOTHING = new Repair(0, false);

  private final Network network;
  private final Ranking ranking;
  private final Shares shares = new Shares();
  private Block[] blockOf = {};
  private boolean stale = true;

  public Layers(Network network) {
    this.network = network;
    ranking = new Ranking(network);
    network.listen((person, other, tie, before, after) -> stale = true);
  }

  /** Takes in the changes since the last read. */
  public Repair refresh() {
    if (!stale) {
      return NOTHING;
    }
    stale = false;
    ranking.clear();
    shares.growTo(network.tieLimit());
    blockOf = new Block[network.personLimit()];
    ArrayDeque<Block> open = new ArrayDeque<>();
    open.push(group(IntStream.range(0, blockOf.length).filter(p -> network.degree(p) > 0)));
    int people = open.element().people.length;
    Piece piece = new Piece(network, shares);
    while (!open.isEmpty()) {
      Block group = open.pop();
      for (int person : group.people) {
        if (blockOf[person] == group) {
          Block block = piece.gather(person, blockOf);
          if (piece.level()) {
            ranking.add(block);
          } else {
            piece.cut();
            open.push(group(Arrays.stream(block.people).filter(piece::isUpper)));
            open.push(group(Arrays.stream(block.people).filter(p -> !piece.isUpper(p))));
          }
        }
      }
    }
    return new Repair(people, true);
  }

  private Block group(IntStream people) {
    Block group = new Block();
    group.people = people.toArray();
    for (int person : group.people) {
      blockOf[person] = group;
    }
    return group;
  }

  /** The density of a person's layer in thousandths, or 0 for someone without a tie. */
  public double load(int person) {
    refresh();
    Block block = person < blockOf.length ? blockOf[person] : null;
    return block == null ? 0 : (double) block.weight / block.people.length;
  }

  public Iterable<Layer> densestFirst() {
    return () -> {
      refresh();
      return ranking.layers();
    };
  }

  /** The connected pieces of the layers. Those of equal load come in the order of their ids. */
  public Iterable<Layer> blocksDensestFirst() {
    return () -> {
      refresh();
      return ranking.blocks();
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
