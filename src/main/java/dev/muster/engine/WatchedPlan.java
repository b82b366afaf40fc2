package dev.muster.engine;

import dev.muster.teams.plan.Plan;
import dev.muster.teams.plan.PlanAnswer;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.IntStream;

/**
 * A watched plan with its newest published answer.
 *
 * @param left who had left a team in that answer
 */
public record WatchedPlan(Plan plan, PlanAnswer answer, List<String> left) {
  public boolean names(Predicate<String> person) {
    return left.stream().anyMatch(person) || teams().stream().anyMatch(team -> team.names(person));
  }

  /** Keeps only who else was in each team, which is what mending starts from. */
  public WatchedPlan without(Predicate<String> erased) {
    List<Watch> teams =
        teams().stream().map(team -> team.names(erased) ? team.without(erased) : team).toList();
    return new WatchedPlan(
        new Plan(plan.ids(), teams.stream().map(Watch::request).toList(), plan.effort()),
        new PlanAnswer(
            teams.stream().map(Watch::answer).toList(),
            answer.upperBound(),
            false,
            answer.staffedOneByOne(),
            answer.densityOneByOne(),
            List.of()),
        List.of());
  }

  private List<Watch> teams() {
    return IntStream.range(0, plan.teams().size())
        .mapToObj(
            i ->
                new Watch(
                    plan.ids().get(i),
                    plan.teams().get(i),
                    answer.teams().get(i),
                    List.of(),
                    false))
        .toList();
  }
}
