package dev.muster.teams.paper;

import dev.muster.network.Network;
import dev.muster.teams.Algorithm;
import dev.muster.teams.Request.Need;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jgrapht.Graph;
import org.jgrapht.GraphMetrics;
import org.jgrapht.Graphs;
import org.jgrapht.alg.connectivity.ConnectivityInspector;
import org.jgrapht.alg.shortestpath.FloydWarshallShortestPaths;
import org.jgrapht.alg.spanning.KruskalMinimumSpanningTree;
import org.jgrapht.graph.AsSubgraph;
import org.jgrapht.graph.DefaultWeightedEdge;
import org.jgrapht.graph.SimpleWeightedGraph;

/** The paper's pseudo-code line by line, on sets of ids, with no pruning and no shared code. */
final class SlowPaper {
  private final Network network;
  private final List<Need> task;
  private final SortedSet<String> everyone = new TreeSet<>();
  private final Graph<String, DefaultWeightedEdge> ties =
      new SimpleWeightedGraph<>(DefaultWeightedEdge.class);
  private final Graph<String, DefaultWeightedEdge> lengths =
      new SimpleWeightedGraph<>(DefaultWeightedEdge.class);
  private final FloydWarshallShortestPaths<String, DefaultWeightedEdge> paths;
  private final Map<Need, Set<String>> support = new HashMap<>();

  SlowPaper(Network network, List<Need> task) {
    this.network = network;
    this.task = task;
    IntStream.range(0, network.personLimit()).forEach(person -> everyone.add(network.id(person)));
    Graphs.addAllVertices(ties, everyone);
    Graphs.addAllVertices(lengths, everyone);
    for (String a : everyone) {
      for (String b : everyone.headSet(a)) {
        double joint = (double) network.weightBetween(number(a), number(b));
        if (joint > 0) {
          double either =
              (double) (network.activity(number(a)) + network.activity(number(b))) - joint;
          Graphs.addEdge(ties, a, b, joint);
          Graphs.addEdge(lengths, a, b, Math.max(1, Math.rint(1e9 * (1 - joint / either))));
        }
      }
    }
    paths = new FloydWarshallShortestPaths<>(lengths);
    task.forEach(need -> support.put(need, where(everyone, person -> holds(person, need))));
  }

  /** The team, given the series of densest subgraphs. */
  Optional<Set<String>> team(Algorithm algorithm, List<Set<String>> layers) {
    Comparator<Set<String>> bySize = Comparator.comparingInt(Set::size);
    Comparator<Set<String>> densest = Comparator.comparingDouble(team -> -density(team));
    Comparator<Set<String>> byId = Comparator.comparing(Collections::min);
    Comparator<Set<String>> smallest = bySize.thenComparing(densest).thenComparing(byId);
    int k = task.stream().mapToInt(Need::count).sum();
    return switch (algorithm) {
      case DENSEST_ALK -> Optional.of(densestAlk(layers));
      case ENHANCED_DENSE -> enhanceComponents(densestAlk(layers)).min(smallest);
      case PARTIAL_TRIMMED_DENSE ->
          enhanceComponents(densestAlk(layers))
              .map(component -> trim(component, k))
              .filter(component -> unskilled(component).size() <= k)
              .min(densest.thenComparing(bySize).thenComparing(byId));
      case COMPLETE_TRIMMED_DENSE ->
          enhanceComponents(densestAlk(layers)).map(component -> trim(component, 0)).min(smallest);
      case MIN_DIAMETER -> minDiameter();
      case MIN_STEINER -> minSteiner();
      case BEST -> throw new IllegalArgumentException();
    };
  }

  /** Each largest densest subgraph of what is left; ties to those taken are the self-loops. */
  List<Set<String>> layersByBruteForce() {
    List<Set<String>> layers = new ArrayList<>();
    Set<String> taken = new TreeSet<>();
    while (weight(taken) < weight(everyone)) {
      double before = weight(taken);
      ToDoubleFunction<Set<String>> density =
          set -> (weight(union(taken, set)) - before) / set.size();
      Set<String> layer =
          subsets(where(everyone, person -> !taken.contains(person)))
              .max(Comparator.comparingDouble(density).thenComparingInt(Set::size))
              .orElseThrow();
      layers.add(layer);
      taken.addAll(layer);
    }
    return layers;
  }

  Stream<Set<String>> allTeams() {
    return subsets(everyone).filter(this::meetsTask);
  }

  boolean isPossible() {
    return meetsTask(everyone);
  }

  double density(Set<String> team) {
    return weight(team) / team.size();
  }

  /** Along ties inside the team; infinite if it is not connected. */
  double diameter(Set<String> team) {
    return GraphMetrics.getDiameter(new AsSubgraph<>(lengths, team));
  }

  double treeLength(Set<String> team) {
    return components(team).size() > 1
        ? Double.POSITIVE_INFINITY
        : new KruskalMinimumSpanningTree<>(new AsSubgraph<>(lengths, team))
            .getSpanningTree()
            .getWeight();
  }

  private Set<String> densestAlk(List<Set<String>> layers) {
    List<Set<String>> padded = new ArrayList<>();
    Set<String> prefix = new TreeSet<>();
    for (int i = 0; i < layers.size() && !meetsTask(prefix); i++) {
      prefix.addAll(layers.get(i));
      padded.add(pad(prefix));
    }
    padded.add(pad(Set.of()));
    return first(padded, team -> -density(team));
  }

  private Set<String> pad(Set<String> prefix) {
    Set<String> team = new TreeSet<>(prefix);
    while (!meetsTask(team)) {
      team.add(
          first(where(everyone, person -> helps(team, person)), person -> -degree(person, team)));
    }
    return team;
  }

  private Stream<Set<String>> enhanceComponents(Set<String> team) {
    return components(team).stream().map(this::enhance).filter(this::meetsTask);
  }

  private Set<String> enhance(Set<String> component) {
    Set<String> enhanced = new TreeSet<>(component);
    List<String> neighbours =
        new ArrayList<>(where(everyone, person -> degree(person, component) > 0));
    neighbours.sort(Comparator.comparingDouble(person -> -degree(person, component)));
    for (String neighbour : neighbours) {
      if (helps(enhanced, neighbour)) {
        enhanced.add(neighbour);
      }
    }
    return enhanced;
  }

  private Set<String> trim(Set<String> component, int allowed) {
    Set<String> team = new TreeSet<>(component);
    Set<String> queue = unskilled(team);
    while (!queue.isEmpty() && unskilled(team).size() > allowed) {
      String lowest = first(queue, person -> degree(person, team));
      queue.remove(lowest);
      if (components(where(team, person -> !person.equals(lowest))).size() == 1) {
        team.remove(lowest);
      }
    }
    return team;
  }

  private Optional<Set<String>> minDiameter() {
    ToDoubleFunction<String> radius =
        root ->
            nearest(root)
                .mapToDouble(holder -> paths.getPathWeight(root, holder))
                .max()
                .orElseThrow();
    String root = first(rarest(), radius);
    if (Double.isInfinite(radius.applyAsDouble(root))) {
      return Optional.empty();
    }
    Set<String> team = new TreeSet<>(Set.of(root));
    nearest(root).forEach(holder -> addPath(Set.of(root), holder, team));
    return Optional.of(team);
  }

  private Stream<String> nearest(String root) {
    return task.stream()
        .flatMap(
            need ->
                support.get(need).stream()
                    .sorted(Comparator.comparingDouble(holder -> paths.getPathWeight(root, holder)))
                    .limit(need.count()));
  }

  /** The shortest of the greedy trees, before spare leaves are dropped. */
  private Optional<Set<String>> minSteiner() {
    Optional<Set<String>> best = Optional.empty();
    double shortest = Double.POSITIVE_INFINITY;
    for (String root : rarest()) {
      Set<String> tree = new TreeSet<>(Set.of(root));
      double length = 0;
      while (!meetsTask(tree) && length < shortest) {
        String next =
            first(where(everyone, person -> helps(tree, person)), person -> distance(tree, person));
        length += distance(tree, next);
        if (length < shortest) {
          addPath(Set.copyOf(tree), next, tree);
        }
      }
      if (length < shortest) {
        shortest = length;
        best = Optional.of(tree);
      }
    }
    return best;
  }

  private void addPath(Set<String> from, String to, Set<String> team) {
    team.add(to);
    if (!from.contains(to)) {
      Set<String> steps =
          where(
              Graphs.neighborSetOf(lengths, to),
              step ->
                  distance(from, step) + lengths.getEdgeWeight(lengths.getEdge(step, to))
                      == distance(from, to));
      addPath(from, first(steps, step -> distance(from, step)), team);
    }
  }

  private double distance(Set<String> from, String to) {
    return from.stream().mapToDouble(person -> paths.getPathWeight(person, to)).min().orElseThrow();
  }

  private Set<String> rarest() {
    return support.get(first(task, need -> support.get(need).size()));
  }

  private boolean meetsTask(Set<String> team) {
    return task.stream().noneMatch(need -> lacks(team, need));
  }

  private boolean helps(Set<String> team, String person) {
    return !team.contains(person)
        && task.stream().anyMatch(need -> support.get(need).contains(person) && lacks(team, need));
  }

  private boolean lacks(Set<String> team, Need need) {
    return team.stream().filter(support.get(need)::contains).count() < need.count();
  }

  private Set<String> unskilled(Set<String> team) {
    return where(team, person -> task.stream().noneMatch(need -> holds(person, need)));
  }

  private boolean holds(String person, Need need) {
    return network.findSkill(need.skill()).stream()
        .anyMatch(skill -> network.level(number(person), skill) >= Math.max(1, need.minLevel()));
  }

  private List<Set<String>> components(Set<String> team) {
    return new ConnectivityInspector<>(new AsSubgraph<>(ties, team)).connectedSets();
  }

  private double weight(Set<String> team) {
    double twice = 0;
    for (String person : team) {
      twice += degree(person, team);
    }
    return twice / 2;
  }

  private double degree(String person, Set<String> team) {
    double degree = 0;
    for (DefaultWeightedEdge tie : ties.edgesOf(person)) {
      degree +=
          team.contains(Graphs.getOppositeVertex(ties, tie, person)) ? ties.getEdgeWeight(tie) : 0;
    }
    return degree;
  }

  private int number(String person) {
    return network.findPerson(person).orElseThrow();
  }

  /** The first of those with the least cost. */
  private static <T> T first(Collection<T> candidates, ToDoubleFunction<T> cost) {
    return candidates.stream()
        .reduce((best, next) -> cost.applyAsDouble(next) < cost.applyAsDouble(best) ? next : best)
        .orElseThrow();
  }

  private static Set<String> where(Set<String> people, Predicate<String> test) {
    return people.stream().filter(test).collect(Collectors.toCollection(TreeSet::new));
  }

  private static Set<String> union(Set<String> some, Set<String> others) {
    return Stream.concat(some.stream(), others.stream()).collect(Collectors.toSet());
  }

  private static Stream<Set<String>> subsets(Set<String> people) {
    List<String> list = List.copyOf(people);
    return IntStream.range(1, 1 << list.size())
        .mapToObj(
            mask ->
                IntStream.range(0, list.size())
                    .filter(i -> (mask >> i & 1) == 1)
                    .mapToObj(list::get)
                    .collect(Collectors.toSet()));
  }
}
