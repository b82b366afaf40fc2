package dev.muster.teams;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A well-formed team request, in names, so that it stays meaningful while the network changes.
 *
 * @param needs at least one; a skill may appear again with another {@code minLevel}
 * @param budget in thousandths
 */
public record Request(
    List<Need> needs,
    Algorithm algorithm,
    @Nullable Integer maxSize,
    boolean connected,
    boolean distinct,
    boolean onlySkilled,
    List<String> include,
    List<String> exclude,
    @Nullable Long budget,
    int alternatives,
    Effort effort) {

  /** The most seats, and the largest {@code maxSize}. */
  public static final int MAX_SEATS = 500;

  /** Seats for one skill; {@code minLevel} is in millionths, and 0 admits any holder. */
  public record Need(String skill, int count, int minLevel) {}

  /** A request with every option at its default. */
  public static Request of(Algorithm algorithm, List<Need> needs) {
    return new Request(
        needs, algorithm, null, true, false, false, List.of(), List.of(), null, 0, Effort.NORMAL);
  }

  /** The sum of the counts. */
  public int seats() {
    return needs.stream().mapToInt(Need::count).sum();
  }

  public Request withNeeds(List<Need> other) {
    return new Request(
        other,
        algorithm,
        maxSize,
        connected,
        distinct,
        onlySkilled,
        include,
        exclude,
        budget,
        alternatives,
        effort);
  }

  public Request withMaxSize(@Nullable Integer size) {
    return new Request(
        needs,
        algorithm,
        size,
        connected,
        distinct,
        onlySkilled,
        include,
        exclude,
        budget,
        alternatives,
        effort);
  }

  public Request withRules(boolean isConnected, boolean isDistinct, boolean isOnlySkilled) {
    return new Request(
        needs,
        algorithm,
        maxSize,
        isConnected,
        isDistinct,
        isOnlySkilled,
        include,
        exclude,
        budget,
        alternatives,
        effort);
  }

  public Request withPeople(List<String> included, List<String> excluded) {
    return new Request(
        needs,
        algorithm,
        maxSize,
        connected,
        distinct,
        onlySkilled,
        included,
        excluded,
        budget,
        alternatives,
        effort);
  }

  public Request withBudget(@Nullable Long limit) {
    return new Request(
        needs,
        algorithm,
        maxSize,
        connected,
        distinct,
        onlySkilled,
        include,
        exclude,
        limit,
        alternatives,
        effort);
  }

  public Request withSearch(Effort otherEffort, int furtherTeams) {
    return new Request(
        needs,
        algorithm,
        maxSize,
        connected,
        distinct,
        onlySkilled,
        include,
        exclude,
        budget,
        furtherTeams,
        otherEffort);
  }
}
