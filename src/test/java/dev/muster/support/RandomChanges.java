package dev.muster.support;

import dev.muster.network.Amounts;
import dev.muster.network.Change;
import java.time.Duration;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.stream.Stream;

/** A seeded stream of every kind of change, on few enough people that they collide. */
public final class RandomChanges {
  public static final List<String> SKILLS = List.of("DB", "DM", "AI");

  private final Random random;
  private final int people;

  public RandomChanges(long seed, int people) {
    this.random = new Random(seed);
    this.people = people;
  }

  public Change next() {
    int kind = random.nextInt(100);
    String id = "c" + random.nextInt(2 * people);
    if (kind < 45) {
      List<String> participants =
          Stream.generate(this::person).limit(1 + random.nextInt(4)).toList();
      Long time = sometimes(Duration.ofDays(random.nextInt(20)).toMillis());
      return new Change.Collaborate(
          id,
          participants,
          new long[] {0, 1, 1000, 1000, 2000, 3500}[random.nextInt(6)],
          time,
          time != null && random.nextInt(8) == 0);
    } else if (kind < 55) {
      return new Change.Retract(id);
    } else if (kind < 83) {
      return new Change.SetSkill(
          person(),
          respell(SKILLS.get(random.nextInt(SKILLS.size()))),
          random.nextInt(4) * Amounts.FULL_LEVEL / 3);
    } else if (kind < 93) {
      return new Change.Describe(
          person(),
          null,
          sometimes(random.nextInt(3) > 0),
          sometimes(Amounts.ONE * random.nextInt(4)));
    } else if (kind < 96) {
      return new Change.Erase(person());
    }
    return new Change.Configure(
        sometimes(Amounts.ONE * random.nextInt(3)),
        sometimes(random.nextInt(3)),
        sometimes(5 * random.nextInt(4)),
        sometimes(random.nextBoolean()),
        null,
        null);
  }

  public String person() {
    return respell("Pat" + random.nextInt(people));
  }

  private String respell(String name) {
    return switch (random.nextInt(6)) {
      case 0 -> name.toLowerCase(Locale.ROOT);
      case 1 -> name.toUpperCase(Locale.ROOT);
      default -> name;
    };
  }

  private <T> T sometimes(T value) {
    return random.nextBoolean() ? value : null;
  }
}
