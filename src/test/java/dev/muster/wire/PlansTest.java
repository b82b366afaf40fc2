package dev.muster.wire;

import static org.assertj.core.api.Assertions.assertThat;

import dev.muster.avro.PlanRequest;
import dev.muster.avro.PlanResult;
import dev.muster.avro.TeamResult;
import dev.muster.engine.Engine;
import dev.muster.engine.WatchedPlan;
import dev.muster.network.BookingKind;
import dev.muster.network.Change;
import dev.muster.network.Days;
import dev.muster.support.Networks;
import dev.muster.teams.plan.Plan;
import dev.muster.teams.plan.PlanAnswer;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PlansTest {
  private static final String TWO =
      "'roles':[{'count':2,'skills':[{'skill':'DB'}]}],'start':'2027-03-01','end':'2027-03-31'";

  private final Engine engine = new Engine();

  PlansTest() {
    Networks.changes("Ann-Bo=5 Cy-Di=3 Bo-Ed Ann:DB Bo:DB Cy:DB Di:DB Ed:DB")
        .forEach(engine::apply);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
      'teams':[]                                                       | teams is empty
      'teams':[{'id':'a'}]                                             | team 'a': roles is empty
      'teams':[{'roles':[{}]}]                                         | teams[0].id is missing
      'teams':[{'id':'a','roles':[{}]},{'id':'a','roles':[{}]}]        | two teams have the id 'a'
      'teams':[{'id':'a','roles':[{}],'alternatives':1,'book':true}]   | cannot have its own alternatives, book
      'teams':[{'id':'a','roles':[{}],'network':'other'}]              | cannot have its own network
      'teams':[{'id':'a','roles':[{}]}],'book':true                    | team 'a': book needs project and start
      'teams':[{'id':'a','roles':[{}]}],'book':true,'watch':true       | book cannot be watched
      'teams':[{'id':'a','roles':[{}],'include':['x'],'exclude':['x']}] | team 'a':
      """)
  void aBadPlanKeepsItsIdAndNamesTheCause(String fields, String cause) {
    PlanResult result = RequestAnswers.answer(engine, checked(fields));

    assertThat(result.getId()).isEqualTo("q");
    assertThat(result.getStatus()).isEqualTo("INVALID");
    assertThat(result.getReason().getMessage()).contains(cause);
  }

  @Test
  void twoTeamsOfOneProjectAreBookedBesideEachOtherAndOnlyOnce() {
    Plan plan = plan("");
    PlanAnswer answer = engine.plan(plan, null);

    engine.bookingChanges(plan, answer, false).orElseThrow().forEach(engine::apply);

    assertThat(engine.network().bookings().size()).isEqualTo(4);
    assertThat(engine.bookingChanges(plan, engine.plan(plan, null), false)).contains(List.of());
  }

  @Test
  void aPlanIsNeverBookedInPart() {
    Plan plan = plan(",'include':['Ann','Bo']");
    PlanAnswer answer = engine.plan(plan, null);
    assertThat(engine.bookingRefusal(plan, answer)).isEmpty();

    engine.apply(
        new Change.Book(
            "b", "Ann", "Lyra", null, BookingKind.CONFIRMED, new Days(0, Days.OPEN), 1));

    assertThat(engine.bookingChanges(plan, answer, false)).isEmpty();
    assertThat(engine.bookingRefusal(plan, engine.plan(plan, answer)))
        .get()
        .asString()
        .contains("'a'");
  }

  @Test
  void aStoredPlanIsMendedInOneSeatAfterAnErasure() {
    Plan asked = plan(",'include':['Ann']");
    String stored = Json.write(PlanResults.of("default", "q", 1, asked, engine.plan(asked, null)));
    WatchedPlan watched =
        new WatchedPlan(
            Plans.toPlan(
                Json.read(
                    Json.write(Plans.toWatchRecord("default", "q", asked)), PlanRequest.class)),
            PlanResults.toAnswer(Json.read(stored, PlanResult.class)),
            List.of());
    assertThat(engine.needsMending(watched.plan(), watched.answer())).isFalse();

    engine.apply(new Change.Erase("Ann"));
    WatchedPlan rest = watched.without("Ann"::equals);
    assertThat(rest).asString().doesNotContain("Ann");
    assertThat(engine.needsMending(rest.plan(), rest.answer())).isTrue();
    PlanResult mended =
        PlanResults.of("default", "q", 2, rest.plan(), engine.plan(rest.plan(), rest.answer()));
    PlanResults.markMoves(mended, rest.answer(), engine.network());

    assertThat(mended.getTeams())
        .extracting(TeamResult::getJoined)
        .containsExactly(List.of("Ed"), List.of());
  }

  @Test
  void aResultLosesItsTiesBeforeItsTeams() {
    Plan plan = plan("");
    PlanResult result = PlanResults.of("default", "q", 1, plan, engine.plan(plan, null));

    assertThat(PlanResults.fit(result, cut -> !Json.write(cut).contains("source")).getTeams())
        .allMatch(team -> team.getTeam().getSize() == 2)
        .hasSize(2);
    assertThat(Json.write(PlanResults.fit(result, cut -> false)))
        .hasSizeLessThan(400)
        .contains("\"staffed\":2", "1 MiB");
  }

  private static Plan plan(String moreOfTheFirst) {
    return Plans.toPlan(
        checked(
                "'teams':[{'id':'a','project':'Vega',"
                    + TWO
                    + moreOfTheFirst
                    + "},{'id':'b','project':'Vega',"
                    + TWO
                    + "}]")
            .request());
  }

  private static CheckedPlan checked(String fields) {
    return CheckedPlan.of(Json.parse(("{'id':'q'," + fields + "}").replace('\'', '"')));
  }
}
