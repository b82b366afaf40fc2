package dev.muster.teams.best;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import dev.muster.network.Network;
import dev.muster.support.SharedData;
import dev.muster.teams.Algorithm;
import dev.muster.teams.Request;
import dev.muster.teams.Request.Need;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import java.io.IOException;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVRecord;

/** The reference requests of a real set, and fresh ones of the same kinds. */
public final class ReferenceRequests {
  /** A request and the density of the best team known for it. */
  public record Case(String id, Request request, double density, boolean proven) {}

  private ReferenceRequests() {}

  public static List<Case> of(String set) throws IOException {
    List<CSVRecord> teams = SharedData.rows(SharedData.path("reference/" + set + ".teams.csv"));
    List<Case> cases = new ArrayList<>();
    for (String line :
        Files.readAllLines(SharedData.path("reference/" + set + ".requests.jsonl"))) {
      JsonNode json = new ObjectMapper().readTree(line);
      List<Need> needs = new ArrayList<>();
      json.get("requirements")
          .forEach(
              need ->
                  needs.add(new Need(need.get("skill").asText(), need.get("count").asInt(), 0)));
      CSVRecord team = teams.get(cases.size());
      cases.add(
          new Case(
              team.get("id"),
              Request.of(Algorithm.BEST, needs).withMaxSize(json.get("maxSize").asInt()),
              Double.parseDouble(team.get("weight")) / Integer.parseInt(team.get("size")),
              Boolean.parseBoolean(team.get("proven"))));
    }
    return cases;
  }

  /**
   * Seeded requests. With a few broad skills, 2 to 15 seats are dealt among them. With many, two to
   * five skills are drawn from a random connected group, so that some team is possible.
   */
  public static List<Request> fresh(Network network, int count, long seed) {
    Random random = new Random(seed);
    return Stream.generate(
            () -> network.skillLimit() < 10 ? broad(network, random) : narrow(network, random))
        .filter(request -> !request.needs().isEmpty())
        .limit(count)
        .toList();
  }

  /** The request with every count, and its size, so many times as large. */
  public static Request multiplied(Request request, int times) {
    return request
        .withMaxSize(request.maxSize() * times)
        .withNeeds(
            request.needs().stream()
                .map(need -> new Need(need.skill(), need.count() * times, need.minLevel()))
                .toList());
  }

  private static Request broad(Network network, Random random) {
    List<String> skills =
        new ArrayList<>(
            IntStream.range(0, network.skillLimit()).mapToObj(network::skillName).toList());
    Collections.shuffle(skills, random);
    int kinds = 1 + random.nextInt(skills.size());
    int seats = 2 + random.nextInt(14);
    Map<String, Integer> counts = new TreeMap<>();
    for (int seat = 0; seat < seats; seat++) {
      counts.merge(skills.get(random.nextInt(kinds)), 1, Integer::sum);
    }
    return request(counts).withMaxSize(seats);
  }

  private static Request narrow(Network network, Random random) {
    int size = 3 + random.nextInt(5) + (random.nextInt(4) == 0 ? random.nextInt(5) : 0);
    IntList group = new IntArrayList(new int[] {random.nextInt(network.personLimit())});
    for (int tries = 0; group.size() < size && tries < 100; tries++) {
      int member = group.getInt(random.nextInt(group.size()));
      if (network.degree(member) > 0) {
        int other = network.colleague(member, random.nextInt(network.degree(member)));
        if (!group.contains(other)) {
          group.add(other);
        }
      }
    }
    Map<String, Integer> counts = new TreeMap<>();
    for (int kinds = 2 + random.nextInt(4); kinds > 0 && group.size() == size; kinds--) {
      int member = group.getInt(random.nextInt(size));
      if (network.skillCount(member) > 0) {
        int skill = network.skillAt(member, random.nextInt(network.skillCount(member)));
        long held = group.intStream().filter(person -> network.level(person, skill) > 0).count();
        counts.put(network.skillName(skill), (int) Math.min(held, 1 + random.nextInt(3)));
      }
    }
    return request(counts).withMaxSize(size);
  }

  private static Request request(Map<String, Integer> counts) {
    List<Need> needs = new ArrayList<>();
    counts.forEach((skill, count) -> needs.add(new Need(skill, count, 0)));
    return Request.of(Algorithm.BEST, needs);
  }
}
