package dev.muster.model;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.muster.avro.PlanResult;
import dev.muster.avro.TeamResult;
import dev.muster.stream.TopologyDriver;
import dev.muster.stream.task.StreamMetrics;
import dev.muster.stream.task.Workers;
import dev.muster.wire.Json;
import dev.muster.wire.Lookup;
import dev.muster.wire.ReplyPart;
import java.io.ByteArrayOutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.time.Duration;
import java.time.LocalDate;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Queue;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.apache.avro.specific.SpecificRecord;

/** The topology and the plain model side by side. Each step goes to both, and they must agree. */
final class CheckedTopology implements AutoCloseable {
  private static final Duration TICK = Duration.ofSeconds(2);
  private static final int MOST_ROUNDS = 20;

  /** Its letters can spell a short name by chance. */
  private static final String HASHED_KEY = "default/[bkp]/[\\w-]{20}";

  /** A watched request as it now stands, and its newest result. */
  private final class Watched {
    final ObjectNode request;
    JsonNode last;
    LocalDate fadedTo;

    Watched(ObjectNode request, JsonNode first) {
      this.request = request;
      note(first);
    }

    void note(JsonNode result) {
      last = result;
      fadedTo = company.newest();
    }
  }

  private final TopologyDriver driver;
  private final PlainCompany company = new PlainCompany();
  private final ResultChecks checks = new ResultChecks(company, company.schedule());
  private final PlanChecks planChecks = new PlanChecks(company);
  private final Map<String, Watched> watches = new TreeMap<>();
  private final Map<String, Watched> watchedPlans = new TreeMap<>();
  private final List<String> steps = new ArrayList<>();
  private final List<JsonNode> unjudged = new ArrayList<>();
  private final Queue<Runnable> searches = new ArrayDeque<>();
  private int asked;

  /** With slow workers, every search goes to a snapshot and runs only when the test lets it. */
  CheckedTopology(Path folder, boolean slowWorkers) {
    Duration firstTry = slowWorkers ? Duration.ZERO : Duration.ofDays(1);
    driver =
        new TopologyDriver(
            folder, Map.of(), StreamMetrics.NONE, new Workers(2, firstTry, lane -> searches::add));
  }

  PlainSchedule schedule() {
    return company.schedule();
  }

  /** What was done so far, one step on each line. */
  List<String> steps() {
    return steps;
  }

  void apply(RandomSteps.Event event) {
    steps.add(event.topic() + " " + event.json());
    String erased = company.key(event.json().path("person").asText());
    boolean accepted = company.apply(event.topic(), event.json());
    driver.send(driver.topics.prefix() + event.topic(), null, event.json().toString());
    assertThat(driver.output(driver.topics.deadLetters()).readRecordsToList())
        .as("dead letters")
        .hasSize(accepted ? 0 : 1);
    if (event.topic().equals("people") && event.json().path("deleted").asBoolean()) {
      watches.values().forEach(watch -> forget(watch.request, erased));
      watchedPlans
          .values()
          .forEach(plan -> plan.request.get("teams").forEach(team -> forget(team, erased)));
      settle();
      Stream.concat(watches.values().stream(), watchedPlans.values().stream())
          .forEach(watch -> assertThat(company.key(watch.last.toString())).doesNotContain(erased));
      assertThat(company.key(driver.stored().replaceAll(HASHED_KEY, "")).contains(erased))
          .as("stored after erasure")
          .isFalse();
    }
  }

  /** Lets the topology begin its work, but no worker finish. */
  void tick() {
    steps.add("tick");
    driver.pass(TICK);
    published().forEach(this::follow);
  }

  /** Sends a request or a plan, which takes the place of any watch with its id. */
  void ask(ObjectNode request) {
    begin(request);
    JsonNode result = ownResult(request);
    if (request.has("teams")) {
      planChecks.isTrue(request, result);
    } else {
      checks.isTrue(request, result);
      if (request.has("roles") && !request.path("watch").asBoolean()) {
        checks.isBest(request, result);
      }
    }
    finish(request, result);
  }

  /** Applies an event while a worker has the request. What is booked must be valid after it. */
  void askOvertaken(ObjectNode request, RandomSteps.Event event) {
    begin(request);
    driver.pass(TICK);
    if (!searches.isEmpty()) {
      apply(event);
    }
    JsonNode result = ownResult(request);
    if (result.get("booked").asBoolean()) {
      planChecks.teamsAreValid(request, result);
    }
    finish(request, result);
  }

  void cancel(String id, boolean isPlan) {
    steps.add("cancel " + id);
    settle();
    (isPlan ? watchedPlans : watches).remove(id);
    ObjectNode cancel = JsonNodeFactory.instance.objectNode().put("id", id).put("cancel", true);
    if (isPlan) {
      cancel.putArray("teams");
    }
    assertThat(onlyResult(cancel).get("status").asText()).isEqualTo("CANCELLED");
  }

  /** A wrong request gets its refusal, and a watch with its id then speaks again. */
  void mistype(String id) {
    steps.add("mistype " + id);
    settle();
    driver.ask("'id': '%s', 'watch': true, 'requirments': []".formatted(id));
    List<JsonNode> results = results();
    assertThat(results.get(0).get("status").asText()).isEqualTo("INVALID");
    assertThat(results).hasSize(watches.containsKey(id) ? 2 : 1);
    results.stream().skip(1).forEach(again -> watches.get(id).note(again));
  }

  void restart() {
    steps.add("restart");
    driver.restart();
  }

  /** Lets the watches catch up, and holds each against the model and against a fresh request. */
  void check() {
    settle();
    watchedPlans
        .values()
        .forEach(plan -> explaining(plan, () -> planChecks.stillHolds(plan.request, plan.last)));
    watches.forEach((id, watch) -> explaining(watch, () -> check(watch)));
    assertThat(storedBookings().byDay()).as("the bookings").isEqualTo(schedule().byDay());
  }

  @Override
  public void close() {
    driver.close();
  }

  private void check(Watched watch) {
    // Fading alone does not make a watch speak.
    company.nowOrFadedAsOf(watch.fadedTo, () -> checks.isTrue(watch.request, watch.last));
    // Only a watch keeps those who are booked on its project.
    boolean keeps = watch.request.has("project");
    String id = "fresh" + asked++;
    ObjectNode request = watch.request.deepCopy().put("id", id).put("watch", keeps);
    JsonNode fresh = onlyResult(request);
    if (keeps) {
      onlyResult(request.objectNode().put("id", id).put("cancel", true));
    } else if (request.has("roles")) {
      checks.isBest(request, fresh);
    }
    checks.agrees(request, watch.last, fresh);
  }

  private void begin(ObjectNode request) {
    steps.add("request " + request);
    settle();
    watchesLike(request).remove(request.get("id").asText());
    send(request);
  }

  private void finish(ObjectNode request, JsonNode result) {
    if (request.path("watch").asBoolean()) {
      watchesLike(request).put(request.get("id").asText(), new Watched(request, result));
    }
    boolean booked =
        request.path("book").asBoolean()
            && result.get("status").asText().equals("FOUND")
            && !lacksANamedTeam(request, result);
    assertThat(result.get("booked").asBoolean()).as("booked: %s", result).isEqualTo(booked);
    if (booked) {
      planChecks.book(
          schedule(),
          PlanChecks.teamsOf(request),
          PlanChecks.teamsOf(result),
          request.path("tentative").asBoolean());
    }
  }

  /** Whether a plan leaves out a team that includes someone for each of its seats. */
  private boolean lacksANamedTeam(JsonNode plan, JsonNode result) {
    for (int i = 0; i < plan.path("teams").size(); i++) {
      JsonNode team = plan.get("teams").get(i);
      int seats =
          team.get("roles").valueStream().mapToInt(role -> role.path("count").asInt(1)).sum();
      if (team.path("include").size() >= seats && !result.get("teams").get(i).hasNonNull("team")) {
        return true;
      }
    }
    return false;
  }

  private Map<String, Watched> watchesLike(JsonNode requestOrResult) {
    return requestOrResult.has("teams") ? watchedPlans : watches;
  }

  private void send(ObjectNode request) {
    String topic = request.has("teams") ? driver.topics.planRequests() : driver.topics.requests();
    driver.send(topic, null, request.toString());
  }

  private JsonNode onlyResult(ObjectNode request) {
    send(request);
    return ownResult(request);
  }

  private JsonNode ownResult(ObjectNode request) {
    Predicate<JsonNode> isOwn = result -> result.get("id").equals(request.get("id"));
    List<JsonNode> results = published();
    for (int round = 0; round < MOST_ROUNDS && results.stream().noneMatch(isOwn); round++) {
      results.addAll(results(0));
    }
    assertThat(results).as("a result for %s", request).anyMatch(isOwn);
    JsonNode own = results.stream().filter(isOwn).findFirst().orElseThrow();
    results.remove(own);
    assertThat(own.get("status").asText()).as("%s", own).isNotEqualTo("INVALID");
    // Any other result must be a watch's, which is judged once the model has caught up.
    unjudged.addAll(results);
    return own;
  }

  private void settle() {
    unjudged.addAll(results());
    unjudged.forEach(this::follow);
    unjudged.clear();
  }

  private void follow(JsonNode result) {
    Watched watch = watchesLike(result).get(result.get("id").asText());
    assertThat(watch).as("the watch behind %s", result).isNotNull();
    if (!result.has("teams")) {
      checks.follows(watch.last, result);
    }
    watch.note(result);
  }

  /** All that is published until the topology has nothing left to do. */
  private List<JsonNode> results() {
    return results(watches.size() + watchedPlans.size() + 1);
  }

  private List<JsonNode> results(int idleTicks) {
    for (int idle = 0; idle <= idleTicks; idle++) {
      while (!searches.isEmpty()) {
        searches.remove().run();
        idle = 0;
      }
      driver.pass(TICK);
    }
    return published();
  }

  private List<JsonNode> published() {
    List<JsonNode> results = new ArrayList<>();
    read(driver.topics.planResults(), PlanResult.class, results);
    read(driver.topics.results(), TeamResult.class, results);
    return results;
  }

  private void read(String topic, Class<? extends SpecificRecord> type, List<JsonNode> results) {
    for (byte[] value : driver.output(topic).readValuesToList()) {
      if (value != null) {
        assertThat(value.length).as("the size of a result").isLessThanOrEqualTo(1 << 20);
        results.add(Json.parse(Json.write(driver.decode(topic, value, type))));
      }
    }
  }

  private PlainSchedule storedBookings() {
    byte[] lookup = Lookup.of("default", Lookup.LookupKind.FACTS).toBytes();
    driver.send(driver.topics.lookups(), "facts", new String(lookup, StandardCharsets.UTF_8));
    driver.pass(TICK);
    ByteArrayOutputStream rows = new ByteArrayOutputStream();
    for (byte[] part : driver.output(driver.topics.replies()).readValuesToList()) {
      rows.writeBytes(ReplyPart.content(part).readAllBytes());
    }
    PlainSchedule stored = new PlainSchedule();
    rows.toString(StandardCharsets.UTF_8)
        .lines()
        .map(Json::parse)
        .filter(row -> row.has("start"))
        .forEach(row -> stored.apply(checks.person(row), row));
    return stored;
  }

  private void forget(JsonNode request, String erased) {
    for (String field : List.of("include", "exclude")) {
      if (request.get(field) instanceof ArrayNode names) {
        names.removeIf(name -> company.key(name.asText()).equals(erased));
      }
    }
  }

  private static void explaining(Watched watch, Runnable check) {
    try {
      check.run();
    } catch (AssertionError e) {
      throw new AssertionError(
          "%s%nThe watch: %s%nIts last result: %.3000s"
              .formatted(e.getMessage(), watch.request, watch.last),
          e);
    }
  }
}
