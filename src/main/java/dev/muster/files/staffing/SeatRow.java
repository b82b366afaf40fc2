package dev.muster.files.staffing;

import dev.muster.avro.Member;
import dev.muster.avro.Role;
import dev.muster.avro.Team;
import dev.muster.avro.TeamRequest;
import dev.muster.avro.TeamResult;
import dev.muster.network.Names;
import dev.muster.teams.FormedTeam;
import dev.muster.wire.Requests;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;

/**
 * One seat of a result, as a line of a table shows it.
 *
 * @param member null if the seat is open
 * @param notes what a manager should know of the member, or nothing
 */
public record SeatRow(String role, double share, @Nullable Member member, String notes) {

  /** The seats of a team or a partial team, in the order of the request's roles. */
  public static List<SeatRow> of(TeamRequest request, TeamResult result) {
    Team team = result.getTeam() != null ? result.getTeam() : result.getPartialTeam();
    List<Member> members = new ArrayList<>(team == null ? List.of() : team.getMembers());
    members.sort(Comparator.comparingDouble(Member::getTieWeight).reversed());
    double meanTies = members.stream().mapToDouble(Member::getTieWeight).average().orElse(0);
    List<SeatRow> rows = new ArrayList<>();
    // The checked request has the names that results use.
    var checked = Requests.toRequest(request).roles().iterator();
    for (Role role : request.getRoles()) {
      String name = checked.next().name();
      int end = rows.size() + role.getCount();
      for (Member member : members) {
        if (Names.key(name).equals(Names.key(Objects.toString(member.getRole(), "")))) {
          boolean isNew =
              members.size() > 1 && member.getTieWeight() <= FormedTeam.NEW_BELOW * meanTies;
          rows.add(new SeatRow(member.getRole(), role.getShare(), member, notes(member, isNew)));
        }
      }
      while (rows.size() < end) {
        rows.add(new SeatRow(name, role.getShare(), null, ""));
      }
    }
    return rows;
  }

  private static String notes(Member member, boolean isNew) {
    StringJoiner notes = new StringJoiner("; ");
    if (isNew) {
      notes.add("new to the team");
    }
    if (member.getLeaveDays() > 0) {
      notes.add(
          member.getLeaveDays() + (member.getLeaveDays() == 1 ? " day" : " days") + " of leave");
    }
    if (!member.getTentativeOn().isEmpty()) {
      notes.add("pencilled in on " + String.join(", ", member.getTentativeOn()));
    }
    return notes.toString();
  }
}
