package dev.muster.bench;

import dev.muster.network.Network;
import dev.muster.teams.Request;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.jgrapht.Graph;
import org.jgrapht.Graphs;
import org.jgrapht.alg.flow.PushRelabelMFImpl;
import org.jgrapht.graph.DefaultWeightedEdge;
import org.jgrapht.graph.SimpleDirectedWeightedGraph;

/**
 * The paper's m-DensestAlk as it is printed, with JGraphT's maximum flows. Each densest subgraph is
 * found by cutting at the mean density until nothing more comes off, which takes far fewer and
 * smaller flows than the usual binary search.
 */
final class PaperLoop {
  private static final int SOURCE = -1;
  private static final int SINK = -2;

  private final Network network;
  private final List<Request.Need> needs;
  private final Set<Integer> taken = new HashSet<>();

  private PaperLoop(Network network, List<Request.Need> needs) {
    this.network = network;
    this.needs = needs;
  }

  static Set<Integer> team(Network network, List<Request.Need> needs) {
    return new PaperLoop(network, needs).run();
  }

  private Set<Integer> run() {
    Set<Integer> rest = new HashSet<>();
    IntStream.range(0, network.personLimit()).filter(p -> network.degree(p) > 0).forEach(rest::add);
    List<Set<Integer>> teams = new ArrayList<>();
    while (!wanted(taken).isEmpty() && !rest.isEmpty()) {
      Set<Integer> layer = densest(rest);
      taken.addAll(layer);
      rest.removeAll(layer);
      teams.add(padded(taken));
    }
    teams.add(padded(Set.of()));
    return teams.stream()
        .max(Comparator.comparingDouble(team -> (double) twiceInside(team) / team.size()))
        .orElseThrow();
  }

  private Set<Integer> densest(Set<Integer> people) {
    Set<Integer> upper = new HashSet<>(people);
    boolean shrank = true;
    while (shrank) {
      shrank = upper.removeAll(belowMean(upper));
    }
    return upper;
  }

  /** Ties to those already taken count in full, as the paper's self-loops. */
  private Set<Integer> belowMean(Set<Integer> people) {
    Graph<Integer, DefaultWeightedEdge> flows =
        new SimpleDirectedWeightedGraph<>(DefaultWeightedEdge.class);
    Graphs.addAllVertices(flows, people);
    Graphs.addAllVertices(flows, List.of(SOURCE, SINK));
    long size = people.size();
    long total = twiceInside(people) + 2 * people.stream().mapToLong(p -> pull(p, taken)).sum();
    for (int person : people) {
      long surplus = size * (pull(person, people) + 2 * pull(person, taken)) - total;
      if (surplus < 0) {
        Graphs.addEdge(flows, SOURCE, person, (double) -surplus);
      } else {
        Graphs.addEdge(flows, person, SINK, (double) surplus);
      }
      for (int i = 0; i < network.degree(person); i++) {
        if (people.contains(network.colleague(person, i))) {
          Graphs.addEdge(
              flows,
              person,
              network.colleague(person, i),
              (double) (size * network.weight(person, i)));
        }
      }
    }
    PushRelabelMFImpl<Integer, DefaultWeightedEdge> flow = new PushRelabelMFImpl<>(flows);
    flow.calculateMinCut(SOURCE, SINK);
    return flow.getSourcePartition();
  }

  private Set<Integer> padded(Set<Integer> prefix) {
    Set<Integer> team = new HashSet<>(prefix);
    Comparator<Integer> strongestFirst =
        Comparator.<Integer>comparingLong(p -> -pull(p, team)).thenComparing(network::compareIds);
    for (List<Integer> wanted = wanted(team); !wanted.isEmpty(); wanted = wanted(team)) {
      team.add(wanted.stream().min(strongestFirst).orElseThrow());
    }
    return team;
  }

  /** Everyone outside the team who has a skill that it is short of. */
  private List<Integer> wanted(Set<Integer> team) {
    List<Integer> wanted = new ArrayList<>();
    for (Request.Need need : needs) {
      IntList holders = network.holders(network.findSkill(need.skill()).orElseThrow());
      if (holders.intStream().filter(team::contains).count() < need.count()) {
        holders.intStream().filter(holder -> !team.contains(holder)).forEach(wanted::add);
      }
    }
    return wanted;
  }

  private long twiceInside(Set<Integer> people) {
    return people.stream().mapToLong(person -> pull(person, people)).sum();
  }

  private long pull(int person, Set<Integer> people) {
    long weight = 0;
    for (int i = 0; i < network.degree(person); i++) {
      weight += people.contains(network.colleague(person, i)) ? network.weight(person, i) : 0;
    }
    return weight;
  }
}
