package dev.muster.layers;

import dev.muster.network.Change;
import java.util.Random;
import java.util.stream.Stream;

/** A seeded stream of every kind of change that can alter a tie, on a fixed cast of people. */
final class RandomEdits {
  /** The weights that collaborations get, in thousandths. */
  enum Weights {
    EQUAL,
    FEW,
    TINY,
    WIDE;

    long draw(Random random) {
      return switch (this) {
        case EQUAL -> 1_000;
        case FEW -> 1_000L * (1 + random.nextInt(3));
        case TINY -> 1 + random.nextInt(3);
        case WIDE -> (long) Math.pow(10, 9 * random.nextDouble());
      };
    }
  }

  private static final long DAY_MILLIS = 86_400_000L;

  private final Random random;
  private final int people;
  private final int ids;
  private final Weights weights;

  /** Collaborations share so many ids, which sets how dense the network gets. */
  RandomEdits(Random random, int people, int ids, Weights weights) {
    this.random = random;
    this.people = people;
    this.ids = ids;
    this.weights = weights;
  }

  Change next() {
    int kind = random.nextInt(100);
    if (kind < 60) {
      return collaboration();
    } else if (kind < 85) {
      return new Change.Retract("c" + random.nextInt(ids));
    } else if (kind < 93) {
      return new Change.Describe(person(), null, random.nextInt(4) > 0, null);
    } else if (kind < 98) {
      return new Change.Erase(person());
    }
    return new Change.Configure(
        random.nextInt(4) == 0 ? weights.draw(random) : 0,
        random.nextInt(3),
        random.nextInt(3) == 0 ? 8 : 0,
        random.nextInt(4) == 0,
        null,
        null);
  }

  Change collaboration() {
    int size = random.nextInt(3) > 0 ? 2 : 2 + random.nextInt(4);
    return new Change.Collaborate(
        "c" + random.nextInt(ids),
        Stream.generate(this::person).limit(size).toList(),
        weights.draw(random),
        DAY_MILLIS * random.nextInt(10),
        false);
  }

  private String person() {
    return "p" + random.nextInt(people);
  }
}
