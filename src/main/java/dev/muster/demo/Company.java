package dev.muster.demo;

import dev.muster.avro.Collaboration;
import dev.muster.avro.NetworkStatus;
import dev.muster.avro.PersonUpdate;
import dev.muster.avro.Requirement;
import dev.muster.avro.SkillUpdate;
import dev.muster.avro.TeamRequest;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.Stream;
import org.apache.avro.specific.SpecificRecord;

/**
 * A made-up company, the same on every run. People work mostly in their squad, sometimes across
 * their department, and in product lines that draw on several departments. The names are random
 * pairs of common first and last names, and stand for nobody.
 */
final class Company {
  /** Starts the id of every collaboration. */
  static final String LABEL = "made-up/";

  private static final long SEED = 7;
  private static final Instant LAST_DAY = Instant.parse("2025-12-31T00:00:00Z");
  private static final int DAYS = 3 * 365;
  private static final List<String> FIRST_NAMES =
      words(
          "Ada Aiko Amara Anders Ania Arjun Bea Bruno Camila Chen Dara Diego Elif Emeka Esra Farid Freya Gita Hana Hugo Idris Ines Ivan Jonas Jun Kavya Kofi Lars Leila Luca Maeve Malik Mei Mira Nadia Nico Noor Olu Omar Paloma Priya Rafa Rosa Sami Sanna Tariq Teo Uma Vera Wren Yara Zoë");
  private static final List<String> LAST_NAMES =
      words(
          "Abara Adler Bakker Banerjee Berg Castro Costa Dahl Demir Diallo Duarte Eze Farouk Fischer Haddad Holm Ibarra Ito Jansen Kaplan Keller Kovač Laine Lindqvist Mensah Moreau Nair Novak Okafor Ortega Park Petrov Quinn Rahman Rossi Sato Silva Tan Varga Walsh Yilmaz Zhou");
  private static final List<String> PRODUCT_LINES =
      words(
          "checkout search onboarding billing insights messaging fraud catalogue loyalty delivery accounts partners");

  private final String network;
  private final Random random = new Random(SEED);
  private final Set<String> people = new LinkedHashSet<>();
  private final List<List<String>> circles = new ArrayList<>();
  private final List<SpecificRecord> events = new ArrayList<>();
  private int collaborations;

  Company(String network) {
    this.network = network;
    List<List<List<String>>> squadsByDepartment = Department.ALL.stream().map(this::staff).toList();
    PRODUCT_LINES.forEach(line -> runProductLine(line, squadsByDepartment));
    for (int i = 0; i < people.size() / 3; i++) {
      collaborate("workshop", sample(List.copyOf(people), 3, random), 1);
    }
  }

  /** Everything there is to know about the company. Publishing it again changes nothing. */
  List<SpecificRecord> events() {
    return List.copyOf(events);
  }

  /** Its open positions, as watches. */
  List<TeamRequest> positions() {
    return List.of(
        position(
            "Payments platform",
            need("Java", 2),
            need("Kafka", 1),
            need("Security", 1),
            need("Product management", 1)),
        position(
            "Recommendations",
            need("Machine learning", 2),
            need("Python", 1),
            need("Java", 1),
            need("Analytics", 1)),
        position(
            "Mobile relaunch",
            need("iOS", 1),
            need("Android", 1),
            need("UX design", 2),
            need("Testing", 1)),
        position("Cloud migration", need("Kubernetes", 2), need("Terraform", 1), need("SQL", 1)),
        position(
            "Accessible storefront",
            need("React", 2),
            need("Accessibility", 1),
            need("User research", 1)),
        position(
            "Spring campaign", need("Marketing", 2), need("Copywriting", 1), need("Analytics", 1)));
  }

  /** Whether a network holds more than this company and its {@link Happenings} can account for. */
  boolean isOutgrownBy(NetworkStatus status) {
    return status.getPeople() + status.getIgnoredPeople() > people.size()
        || status.getCollaborations() > collaborations + Happenings.SPRINTS;
  }

  List<String> people() {
    return List.copyOf(people);
  }

  String network() {
    return network;
  }

  /** The groups that tend to work together: squads and product lines. */
  List<List<String>> circles() {
    return List.copyOf(circles);
  }

  private List<List<String>> staff(Department department) {
    List<List<String>> squads = new ArrayList<>();
    for (int i = 0; i < department.squads(); i++) {
      List<String> squad =
          Stream.generate(() -> hire(department)).limit(5 + random.nextInt(4)).toList();
      for (int project = 8 + random.nextInt(8); project > 0; project--) {
        collaborate(department.name(), sample(squad, 2 + random.nextInt(3), random), 1);
      }
      collaborate(department.name(), squad, 1);
      squads.add(squad);
    }
    List<String> everyone = squads.stream().flatMap(List::stream).toList();
    for (int i = 0; i < everyone.size() / 2; i++) {
      collaborate(department.name(), sample(everyone, 2 + random.nextInt(2), random), 1);
    }
    circles.addAll(squads);
    return squads;
  }

  private String hire(Department department) {
    String person;
    do {
      person = pick(FIRST_NAMES, random) + " " + pick(LAST_NAMES, random);
    } while (!people.add(person));
    double seniority = random.nextDouble();
    double cost = 10.0 * Math.round(department.dayRate() * (0.7 + 0.6 * seniority) / 10);
    events.add(
        PersonUpdate.newBuilder()
            .setNetwork(network)
            .setPerson(person)
            .setAvailable(true)
            .setCost(cost)
            .build());
    for (String skill : sample(department.core(), 1 + random.nextInt(2), random)) {
      teach(person, skill, 0.5 + 0.4 * seniority);
    }
    for (int rank = 0; rank < department.extra().size(); rank++) {
      if (random.nextDouble() < 0.4 / (rank + 1)) {
        teach(person, department.extra().get(rank), 0.3 + 0.4 * seniority);
      }
    }
    return person;
  }

  private void teach(String person, String skill, double typicalLevel) {
    double level = Math.round(10 * typicalLevel + random.nextDouble()) / 10.0;
    events.add(
        SkillUpdate.newBuilder()
            .setNetwork(network)
            .setPerson(person)
            .setSkill(skill)
            .setLevel(level)
            .build());
  }

  private void runProductLine(String name, List<List<List<String>>> squadsByDepartment) {
    List<String> line = new ArrayList<>();
    for (List<List<String>> squads : sample(squadsByDepartment, 5, random)) {
      line.addAll(sample(pick(squads, random), 1 + random.nextInt(3), random));
    }
    for (int project = 10 + random.nextInt(8); project > 0; project--) {
      collaborate(name, sample(line, 3 + random.nextInt(3), random), 1 + random.nextInt(2));
    }
    circles.add(List.copyOf(line));
  }

  private void collaborate(String subject, List<String> participants, int weight) {
    events.add(
        Collaboration.newBuilder()
            .setNetwork(network)
            .setId(LABEL + subject + "/" + ++collaborations)
            .setParticipants(participants)
            .setWeight(weight)
            .setTime(LAST_DAY.minus(random.nextInt(DAYS), ChronoUnit.DAYS))
            .build());
  }

  private TeamRequest position(String title, Requirement... requirements) {
    return TeamRequest.newBuilder()
        .setNetwork(network)
        .setId(title)
        .setRequirements(List.of(requirements))
        .setWatch(true)
        .build();
  }

  private static Requirement need(String skill, int count) {
    return Requirement.newBuilder().setSkill(skill).setCount(count).build();
  }

  static <T> T pick(List<T> items, Random random) {
    return items.get(random.nextInt(items.size()));
  }

  static <T> List<T> sample(List<T> items, int count, Random random) {
    List<T> shuffled = new ArrayList<>(items);
    Collections.shuffle(shuffled, random);
    return List.copyOf(shuffled.subList(0, Math.min(count, shuffled.size())));
  }

  private static List<String> words(String text) {
    return List.of(text.split(" "));
  }
}
