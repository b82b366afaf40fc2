package dev.muster.support;

import dev.muster.network.Amounts;
import dev.muster.network.Change;
import dev.muster.network.Network;
import dev.muster.teams.Algorithm;
import dev.muster.teams.Request;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** Shorthand for small networks and requests. */
public final class Networks {
  private Networks() {}

  /** Builds a network from words: "a-b" or "a-b=2.5" is a tie, and "a:DB" a skill. */
  public static Network of(String words) {
    return of(changes(words));
  }

  public static Network of(List<? extends Change> changes) {
    Network network = new Network();
    changes.forEach(network::apply);
    return network;
  }

  /** The changes that {@link #of(String)} applies. */
  public static List<Change> changes(String words) {
    List<Change> changes = new ArrayList<>();
    for (String word : words.strip().split("\\s+", -1)) {
      String[] parts = word.split("[-:=]", -1);
      changes.add(
          word.contains(":")
              ? skill(parts[0], parts[1])
              : tie(parts[0], parts[1], parts.length > 2 ? Double.parseDouble(parts[2]) : 1));
    }
    return changes;
  }

  /** A collaboration of two with the id "a-b". */
  public static Change.Collaborate tie(String a, String b, double weight) {
    return new Change.Collaborate(
        a + "-" + b, List.of(a, b), Amounts.thousandths(weight), null, false);
  }

  public static Change.SetSkill skill(String person, String skill) {
    return new Change.SetSkill(person, skill, Amounts.FULL_LEVEL);
  }

  /** A request from words such as "DB=3 DM=2". */
  public static Request request(Algorithm algorithm, String words) {
    return Request.of(
        algorithm,
        Arrays.stream(words.split(" "))
            .map(word -> word.split("=", -1))
            .map(parts -> new Request.Need(parts[0], Integer.parseInt(parts[1]), 0))
            .toList());
  }
}
