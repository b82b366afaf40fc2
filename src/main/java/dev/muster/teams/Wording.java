package dev.muster.teams;

import dev.muster.network.Amounts;
import dev.muster.network.Change;
import dev.muster.network.Names;
import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;

/** Pieces of the sentences in reasons and explanations. */
public final class Wording {
  private static final int MOST_NAMES = 5;

  private Wording() {}

  /** Such as "a, b and c". A long list ends in a count. There must be at least one name. */
  public static String list(List<String> names) {
    if (names.size() == 1) {
      return names.get(0);
    }
    int listed = Math.min(names.size(), MOST_NAMES) - 1;
    String last =
        names.size() > MOST_NAMES ? (names.size() - listed) + " others" : names.get(listed);
    return String.join(", ", names.subList(0, listed)) + " and " + last;
  }

  public static String people(int count) {
    return count == 1 ? "1 person" : count + " people";
  }

  /** A weight or cost, from thousandths. */
  public static String amount(long thousandths) {
    return Amounts.text(Amounts.amount(thousandths));
  }

  /** A skill's level, from millionths. */
  static String level(int millionths) {
    return BigDecimal.valueOf(Amounts.level(millionths)).stripTrailingZeros().toPlainString();
  }

  /** The projects of some bookings, each once and in order. */
  static List<String> projectsOf(List<Change.Book> bookings) {
    Map<String, String> projects = new TreeMap<>();
    bookings.stream()
        .map(Change.Book::project)
        .filter(Objects::nonNull)
        .sorted()
        .forEach(project -> projects.putIfAbsent(Names.key(project), project));
    return List.copyOf(projects.values());
  }
}
