package dev.muster.teams;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** What a solver says to a request. */
public sealed interface Answer {
  /** The size limit that applied, if any. */
  @Nullable Integer maxSize();

  /** A density that no team within the request's limits exceeds, if the solver knows one. */
  @Nullable Double upperBound();

  List<String> warnings();

  /** A team, and how good it is. */
  record Found(
      Team team,
      @Nullable Integer maxSize,
      @Nullable Double upperBound,
      boolean optimal,
      List<Team> alternatives,
      List<String> warnings,
      @Nullable String explanation)
      implements Answer {

    /** A team that comes with no bound. */
    public static Found unbounded(Team team) {
      return new Found(team, null, null, false, List.of(), List.of(), null);
    }
  }

  /** No team. With {@link Reason.Code#BAD_REQUEST} the request is reported as invalid. */
  record NoTeam(
      Reason reason, @Nullable Integer maxSize, @Nullable Double upperBound, List<String> warnings)
      implements Answer {

    public static NoTeam because(Reason.Code code, String message) {
      return new NoTeam(new Reason(code, message, null), null, null, List.of());
    }
  }
}
