package dev.muster.model;

import static dev.muster.model.PlainCompany.lower;
import static dev.muster.model.PlainCompany.thousandths;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.MissingNode;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;

/** Holds every statement of a result against the plain model. */
final class ResultChecks {
  private static final JsonNode NO_ROLE = MissingNode.getInstance();

  private final PlainCompany company;

  /** The bookings beside which a member must fit. */
  private final PlainSchedule bookings;

  ResultChecks(PlainCompany company, PlainSchedule bookings) {
    this.company = company;
    this.bookings = bookings;
  }

  /** The team, the alternatives, the partial team and the open seats are all as described. */
  void isTrue(JsonNode request, JsonNode result) {
    if (result.hasNonNull("team")) {
      boolean withoutTies = result.get("warnings").toString().contains("left out");
      isValid(request, result.get("team"));
      isDescribed(request, result.get("team"), withoutTies);
      for (JsonNode other : result.get("alternatives")) {
        isValid(request, other);
        isDescribed(request, other, false);
      }
      assertThat(result.at("/team/size").asInt())
          .isLessThanOrEqualTo(result.path("maxSize").asInt(Integer.MAX_VALUE));
      assertThat(result.path("upperBound").asDouble(Double.MAX_VALUE))
          .isGreaterThanOrEqualTo(result.at("/team/density").asDouble());
    }
    if (result.hasNonNull("partialTeam")) {
      everyoneFits(request, result.get("partialTeam"));
      isDescribed(request, result.get("partialTeam"), false);
    }
    for (JsonNode open : result.path("openSeats")) {
      JsonNode role = roleOf(request, open);
      assertThat(open.get("count").asLong() + seated(result.path("partialTeam"), role))
          .as("the open and the filled seats of %s", role)
          .isEqualTo(role.get("count").asLong());
      for (JsonNode miss : open.get("nearMisses")) {
        assertThat(company.people()).as("a near miss exists").contains(person(miss));
      }
    }
  }

  /**
   * A watch's last result says what a fresh request would, though of equal teams it may keep any.
   */
  void agrees(JsonNode request, JsonNode last, JsonNode fresh) {
    if (request.has("algorithm") && last.hasNonNull("team") && !fresh.hasNonNull("team")) {
      // The paper's algorithms may miss a team, and a watch keeps one that is still valid.
      return;
    }
    List<String> same = new ArrayList<>(List.of("/status", "/reason"));
    if (!request.has("algorithm")) {
      same.addAll(List.of("/maxSize", "/partialTeam/size"));
      assertThat(density(last)).as("density, against a fresh request's").isEqualTo(density(fresh));
    }
    if (members(last.get("team")).equals(members(fresh.get("team")))) {
      // A new alternative is no news, and the count of those that were found stays true.
      assertThat(last.get("warnings"))
          .filteredOn(warning -> !warning.asText().contains("alternatives asked for"))
          .as("warnings, against a fresh request's")
          .allSatisfy(warning -> assertThat(fresh.get("warnings")).contains(warning));
    }
    if (last.get("partialTeam").equals(fresh.get("partialTeam"))) {
      same.add("/openSeats");
    }
    for (String field : same) {
      assertThat(last.at(field).toString())
          .as("%s, against a fresh request's", field)
          .isEqualTo(fresh.at(field).toString());
    }
  }

  /** Who joined and who left is the difference of two results, without those who were erased. */
  void follows(JsonNode before, JsonNode after) {
    List<String> was = members(before.get("team"));
    List<String> is = members(after.get("team"));
    assertThat(named(after, "joined"))
        .as("who joined")
        .containsExactlyInAnyOrderElementsOf(
            is.stream().filter(one -> !was.contains(one)).toList());
    List<String> gone = was.stream().filter(one -> !is.contains(one)).toList();
    assertThat(named(after, "left"))
        .as("who left")
        .isSubsetOf(gone)
        .containsAll(gone.stream().filter(company.people()::contains).toList());
  }

  /** For roles, no other seating is better; without a team, there is none. */
  void isBest(JsonNode request, JsonNode result) {
    List<List<String>> teams = new ArrayList<>(teams(request));
    if (request.path("connected").asBoolean(true)
        && teams.stream().anyMatch(team -> company.components(team) == 1)) {
      teams.removeIf(team -> company.components(team) > 1);
    }
    assertThat(result.hasNonNull("team") ? thousandths(result.at("/team/weight")) : -1)
        .as("the weight of the best team, or -1 for none")
        .isEqualTo(teams.stream().mapToLong(company::weight).max().orElse(-1));
  }

  /** Every team that fills the roles, by brute force. */
  List<List<String>> teams(JsonNode request) {
    Set<Set<String>> teams = Set.of(Set.of());
    for (JsonNode role : request.get("roles")) {
      List<String> fitting =
          company.people().stream()
              .filter(person -> company.fits(person, request, role, bookings))
              .filter(person -> !named(request, "exclude").contains(person))
              .toList();
      for (int seat = 0; seat < role.get("count").asInt(); seat++) {
        teams = withOneMore(teams, fitting);
      }
    }
    return teams.stream()
        .filter(team -> team.containsAll(named(request, "include")))
        .filter(team -> team.stream().mapToLong(company::cost).sum() <= budget(request))
        .map(List::copyOf)
        .toList();
  }

  List<String> members(JsonNode team) {
    return team.path("members").valueStream().map(this::person).toList();
  }

  String person(JsonNode member) {
    return company.key(member.get("person").asText());
  }

  List<String> named(JsonNode json, String field) {
    return json.path(field).valueStream().map(name -> company.key(name.asText())).toList();
  }

  static JsonNode roleOf(JsonNode request, JsonNode seat) {
    return request
        .path("roles")
        .valueStream()
        .filter(role -> role.get("name").equals(seat.get("role")))
        .findFirst()
        .orElse(NO_ROLE);
  }

  /** The team meets the request, whatever the result says about it. */
  void isValid(JsonNode request, JsonNode team) {
    everyoneFits(request, team);
    assertThat(members(team)).as("those included").containsAll(named(request, "include"));
    assertThat(members(team).stream().mapToLong(company::cost).sum())
        .isLessThanOrEqualTo(budget(request));
    for (JsonNode role : request.path("roles")) {
      assertThat(seated(team, role)).as("seats of %s", role).isEqualTo(role.get("count").asLong());
    }
    if (request.has("requirements")) {
      meetsRequirements(request, team);
    }
  }

  private double density(JsonNode result) {
    List<String> team = members(result.get("team"));
    return company.weight(team) / Math.max(1.0, team.size());
  }

  private void meetsRequirements(JsonNode request, JsonNode team) {
    for (JsonNode need : request.get("requirements")) {
      List<String> holders =
          team.get("members")
              .valueStream()
              .filter(member -> skills(member).contains(lower(need.get("skill"))))
              .map(this::person)
              .toList();
      assertThat(holders)
          .as("the holders of %s", need)
          .hasSizeGreaterThanOrEqualTo(need.get("count").asInt())
          .allMatch(person -> company.holds(person, need));
    }
    for (JsonNode member : team.get("members")) {
      if (request.path("distinct").asBoolean()) {
        assertThat(skills(member)).hasSizeLessThan(2);
      }
      if (request.path("onlySkilled").asBoolean()
          && !named(request, "include").contains(person(member))) {
        assertThat(request.get("requirements"))
            .anyMatch(need -> company.holds(person(member), need));
      }
    }
    if (!request.has("algorithm") && request.path("connected").asBoolean(true)) {
      assertThat(team.get("components").asInt()).isOne();
    }
  }

  private void everyoneFits(JsonNode request, JsonNode team) {
    assertThat(members(team))
        .doesNotHaveDuplicates()
        .isSubsetOf(company.people())
        .noneMatch(named(request, "exclude")::contains);
    for (JsonNode member : team.get("members")) {
      JsonNode role = roleOf(request, member);
      assertThat(role.isMissingNode()).as("without a role").isEqualTo(!request.has("roles"));
      assertThat(company.fits(person(member), request, role, bookings))
          .as("%s fits", person(member))
          .isTrue();
    }
  }

  void isDescribed(JsonNode request, JsonNode team, boolean withoutTies) {
    List<String> people = members(team);
    assertThat(people).hasSize(team.get("size").asInt());
    team.get("members").forEach(member -> isDescribed(request, member, people));
    long weight = company.weight(people);
    assertThat(thousandths(team.get("weight"))).as("weight").isEqualTo(weight);
    assertThat(team.get("density").asDouble()).isEqualTo(weight / (1_000.0 * people.size()));
    assertThat(team.get("components").asInt()).as("groups").isEqualTo(company.components(people));
    assertThat(thousandths(team.get("cost")))
        .as("cost")
        .isEqualTo(people.stream().mapToLong(company::cost).sum());
    long listed = 0;
    for (JsonNode tie : team.get("ties")) {
      String source = company.key(tie.get("source").asText());
      long real = company.tie(source, company.key(tie.get("target").asText()));
      assertThat(thousandths(tie.get("weight"))).as("%s", tie).isEqualTo(real);
      listed += real;
    }
    assertThat(listed).as("the weight of the listed ties").isEqualTo(withoutTies ? 0 : weight);
  }

  private void isDescribed(JsonNode request, JsonNode member, List<String> team) {
    String person = person(member);
    assertThat(member.path("name").asText("")).isEqualTo(company.name(person));
    assertThat(thousandths(member.get("cost"))).as("cost").isEqualTo(company.cost(person));
    assertThat(thousandths(member.get("tieWeight")))
        .as("the ties of %s", person)
        .isEqualTo(team.stream().mapToLong(other -> company.tie(person, other)).sum());
    if (request.has("start")) {
      PlainSchedule.Period period = PlainSchedule.Period.of(request);
      assertThat(member.get("leaveDays").asLong())
          .as("the leave of %s", person)
          .isEqualTo(company.schedule().leaveDays(person, period));
      Set<String> pencilled = company.schedule().projects(person, "tentative", period);
      pencilled.remove(PlainSchedule.projectOf(request));
      assertThat(member.get("tentativeOn"))
          .map(PlainCompany::lower)
          .as("where %s is pencilled in", person)
          .containsExactlyInAnyOrderElementsOf(pencilled);
    }
  }

  private static Set<Set<String>> withOneMore(Set<Set<String>> teams, List<String> fitting) {
    Set<Set<String>> larger = new HashSet<>();
    for (Set<String> team : teams) {
      for (String person : fitting) {
        Set<String> next = new TreeSet<>(team);
        if (next.add(person)) {
          larger.add(next);
        }
      }
    }
    return larger;
  }

  private static long seated(JsonNode team, JsonNode role) {
    return team.path("members")
        .valueStream()
        .filter(member -> role.get("name").equals(member.get("role")))
        .count();
  }

  private static List<String> skills(JsonNode member) {
    return member.get("skills").valueStream().map(PlainCompany::lower).toList();
  }

  private static long budget(JsonNode request) {
    return request.has("budget") ? thousandths(request.get("budget")) : Long.MAX_VALUE;
  }
}
