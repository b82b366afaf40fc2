package dev.muster.teams;

import dev.muster.network.Amounts;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A team as it is reported: in names, sorted by person, with amounts in thousandths. */
public record FormedTeam(
    List<SeatedMember> members, List<MemberTie> ties, long weight, int components, long cost) {

  /** A member whose ties are below this part of the members' mean is new to the team. */
  public static final double NEW_BELOW = 0.1;

  /**
   * One person in a team.
   *
   * @param skills the seats they fill
   * @param connector they fill no seat, and the team would fall apart without them
   * @param role their seat, if the request has roles
   * @param leaveDays how many of the request's days they are on leave
   * @param tentativeOn the other projects that have pencilled them in for some of those days
   */
  public record SeatedMember(
      String person,
      @Nullable String name,
      List<String> skills,
      long tieWeight,
      long cost,
      boolean connector,
      @Nullable String role,
      int leaveDays,
      List<String> tentativeOn) {
    /** A member of a team without roles or dates. */
    public SeatedMember(
        String person,
        @Nullable String name,
        List<String> skills,
        long tieWeight,
        long cost,
        boolean connector) {
      this(person, name, skills, tieWeight, cost, connector, null, 0, List.of());
    }
  }

  /** A tie between two members. */
  public record MemberTie(String source, String target, long weight) {}

  public int size() {
    return members.size();
  }

  public double density() {
    return Amounts.density(weight, size());
  }

  public boolean isDenserThan(FormedTeam other) {
    return Amounts.compareDensities(weight, size(), other.weight, other.size()) > 0;
  }

  public List<String> people() {
    return members.stream().map(SeatedMember::person).toList();
  }
}
