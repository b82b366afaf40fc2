package dev.muster.layers;

import static org.assertj.core.api.Assertions.assertThat;

import dev.muster.network.Amounts;
import dev.muster.network.Network;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.jgrapht.Graph;
import org.jgrapht.alg.connectivity.ConnectivityInspector;
import org.jgrapht.alg.densesubgraph.GoldbergMaximumDensitySubgraphAlgorithm;
import org.jgrapht.graph.AsSubgraph;
import org.jgrapht.graph.DefaultWeightedEdge;
import org.jgrapht.graph.SimpleWeightedGraph;

/** Slow and obvious answers to hold the layers against. */
public final class Oracles {
  /** A layer or a block, in words that do not depend on how people are numbered. */
  record Group(long weight, List<String> people) {}

  private Oracles() {}

  static List<Group> read(Network network, Iterable<Layer> layers) {
    List<Group> groups = new ArrayList<>();
    for (Layer layer : layers) {
      assertThat(layer.people()).hasSize(layer.size());
      groups.add(
          new Group(layer.weight(), Arrays.stream(layer.people()).mapToObj(network::key).toList()));
    }
    return groups;
  }

  /** Takes the largest densest subset of the rest, again and again, by trying every subset. */
  static List<Group> bruteForce(Network network) {
    int[] people =
        IntStream.range(0, network.personLimit()).filter(p -> network.degree(p) > 0).toArray();
    long[] weights = new long[1 << people.length];
    for (int set = 1; set < weights.length; set++) {
      int first = Integer.numberOfTrailingZeros(set);
      weights[set] = weights[set & (set - 1)];
      for (int i = first + 1; i < people.length; i++) {
        weights[set] += (set >> i & 1) * network.weightBetween(people[first], people[i]);
      }
    }
    List<Group> layers = new ArrayList<>();
    for (int taken = 0; taken != weights.length - 1; ) {
      int layer = densestBeyond(taken, weights);
      layers.add(
          new Group(
              weights[taken | layer] - weights[taken],
              IntStream.range(0, people.length)
                  .filter(i -> (layer >> i & 1) == 1)
                  .mapToObj(i -> network.key(people[i]))
                  .sorted()
                  .toList()));
      taken |= layer;
    }
    return layers;
  }

  /** Larger sets come first, and the largest densest set contains all the others. */
  private static int densestBeyond(int taken, long[] weights) {
    int rest = (weights.length - 1) & ~taken;
    int best = rest;
    for (int set = rest; set > 0; set = (set - 1) & rest) {
      if (Math.multiplyExact(weights[taken | set] - weights[taken], Integer.bitCount(best))
          > Math.multiplyExact(weights[taken | best] - weights[taken], Integer.bitCount(set))) {
        best = set;
      }
    }
    return best;
  }

  /** The connected pieces of each layer, in the order of their first ids. */
  static List<Group> blocks(Network network, List<Group> layers) {
    Graph<Integer, DefaultWeightedEdge> graph = graph(network);
    List<Group> blocks = new ArrayList<>();
    for (Group layer : layers) {
      Set<Integer> people = new HashSet<>();
      layer.people().forEach(id -> people.add(network.findPerson(id).orElseThrow()));
      new ConnectivityInspector<>(new AsSubgraph<>(graph, people))
          .connectedSets().stream()
              .map(set -> set.stream().map(network::key).sorted().toList())
              .sorted(Comparator.comparing(ids -> ids.get(0)))
              .forEach(
                  ids -> blocks.add(new Group(layer.weight() * ids.size() / people.size(), ids)));
    }
    return blocks;
  }

  /** Everyone with a tie, with weights in ordinary units. */
  public static Graph<Integer, DefaultWeightedEdge> graph(Network network) {
    Graph<Integer, DefaultWeightedEdge> graph =
        new SimpleWeightedGraph<>(DefaultWeightedEdge.class);
    for (int person = 0; person < network.personLimit(); person++) {
      for (int i = 0; i < network.degree(person); i++) {
        int other = network.colleague(person, i);
        graph.addVertex(person);
        if (other < person) {
          graph.setEdgeWeight(
              graph.addEdge(other, person), Amounts.amount(network.weight(person, i)));
        }
      }
    }
    return graph;
  }

  /** The top density by JGraphT's Goldberg algorithm. */
  public static double goldberg(Graph<Integer, DefaultWeightedEdge> graph) {
    return new GoldbergMaximumDensitySubgraphAlgorithm<>(graph, -1, -2, 1e-7).getDensity();
  }
}
