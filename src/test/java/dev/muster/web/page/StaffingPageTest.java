package dev.muster.web.page;

import static org.assertj.core.api.Assertions.assertThat;

import dev.muster.web.ApiCaller;
import dev.muster.web.WebServer;
import dev.muster.web.access.HttpSettings;
import java.io.IOException;
import java.time.LocalDate;
import java.time.ZoneId;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.openqa.selenium.Keys;

/** Roles, booking and the schedule. */
class StaffingPageTest extends PageFixture {
  private static final String MARCH = "&start=2027-03-01&end=2027-03-31";
  private static final String SCHEDULE = "&view=schedule&week=2027-03-01";
  private static final String LISTED = ".who .name";
  private static final String BARS = ".track .booking";
  private static final String LOADS = ".load:not(.free)";

  @AfterEach
  void returnToTheMachinesZone() {
    browser.moveToZone("");
  }

  @Test
  void aRoleTakesSeveralSkillsALevelAndAnAttribute() {
    company("roles");
    browser.open(server.url(), "network=roles&role=2*Java");
    browser.expectTexts(MEMBERS, "Ann", "Bo");
    browser.choose("Office", "Oslo");
    browser.expectTexts(MEMBERS, "Ann", "Cy");
    browser.choose("Office", "Any");

    browser.click("Edit Java");
    browser.type("dialog [aria-label='Only people with']", "sen");
    browser.expectText("[role=option][aria-selected=true]", "Grade: senior");
    browser.type("dialog [aria-label='Only people with']", Keys.ENTER);
    browser.click("Save");
    browser.expectTexts(MEMBERS, "Ann", "Di");
    browser.expectTexts(".member .badge", "New to the team", "New to the team");

    browser.click("Fewer with Java");
    browser.click("Edit Java");
    browser.click("Undo: Grade: senior");
    browser.type("[aria-label='Another skill']", "Design", Keys.ENTER);
    browser.choose("Level in Design", "80% or more");
    browser.set("dialog [name=share]", "60");
    browser.click("Save");
    browser.driver.navigate().refresh();
    browser.expectTexts(MEMBERS, "Eve");
    browser.expectTexts(".member .tag", "Java + Design");
    browser.expectText(".chip .edit", "Design ≥ 80%, 60% time");
  }

  @Test
  void withNoDatesItAsksForTodayWhereTheUserIs() {
    company("today");
    // These two zones are never on the same day.
    for (String zone : List.of("Pacific/Kiritimati", "Pacific/Pago_Pago")) {
      browser.moveToZone(zone);
      browser.eventually(
          () -> {
            browser.open(server.url(), "network=today&role=Java&tab=curl");
            browser.expectText(
                "pre",
                "\"start\":\"%1$s\",\"end\":\"%1$s\"".formatted(LocalDate.now(ZoneId.of(zone))));
          });
    }
  }

  @Test
  void aDateCanBeTypedDigitByDigit() {
    company("typed");
    browser.open(server.url(), "network=typed&role=Java" + MARCH);
    browser.expectText(".length", "4 weeks");

    // Day and month are the same, since their order depends on the locale.
    browser.type("[name=start]", "10102027");
    browser.eventually(
        () ->
            assertThat(browser.driver.getCurrentUrl()).contains("start=2027-10-10&end=2027-11-09"));
    browser.type("[name=end]", "12122028");
    browser.eventually(() -> assertThat(browser.driver.getCurrentUrl()).contains("end=2028-12-12"));
  }

  @Test
  void withNoFullTeamItShowsTheRestTheOpenSeatAndWhoNearlyFits() {
    company("partial");
    browser.open(server.url(), "network=partial&role=2*Java&role=Design" + MARCH);

    browser.expectTexts(".summary h2", "2 of 3 seats can be filled");
    browser.expectTexts(MEMBERS, "Ann", "Bo");
    browser.expectText(".open-seat", "1 open seat");
    browser.eventually(
        () -> assertThat(browser.texts(".near-misses li")).anyMatch(t -> t.matches("Eve .*60%.*")));
    assertThat(browser.texts("[data-key=book]")).isEmpty();
    assertThat(browser.texts(".summary .why")).isEmpty();

    browser.open(server.url(), "network=partial&role=2*Java&role=Desing" + MARCH);
    browser.expectText(".summary .why", "the nearest spelling is 'Design'");
  }

  @Test
  void pencilsInAndThenBooksTheTeamOnTheScreen() {
    ApiCaller api = company("book");
    browser.open(server.url(), "network=book&role=2*Java&choice=1" + MARCH);
    browser.expectTexts(MEMBERS, "Ann", "Cy");

    browser.click("Pencil in");
    browser.type("dialog [name=project]", "Vega", Keys.ENTER);
    browser.expectText(".booked", "Pencilled in on Vega");
    browser.click("Book");
    browser.expectText("dialog", "Book this team");
    browser.click("Book");
    browser.expectText(".booked", "Booked on Vega");

    assertThat(bookings(api))
        .containsExactly(
            "Ann Vega confirmed 2027-03-01 2027-03-31", "Cy Vega confirmed 2027-03-01 2027-03-31");
    browser.click("See it in the schedule");
    browser.expectTexts(LISTED, "Ann", "Cy");
    browser.click("Vega, Java, Booked, 1 – 31 Mar 2027");
    browser.click("Release");
    browser.expectText("dialog:last-of-type", "Release this booking?");
    browser.click("Release");
    browser.expectTexts(LISTED, "Ann");
    assertThat(bookings(api)).containsExactly("Ann Vega confirmed 2027-03-01 2027-03-31");
  }

  @Test
  void aClashNamesWhoWasTakenAndOffersTheStandIn() {
    ApiCaller api = company("clash");
    browser.open(server.url(), "network=clash&role=2*Java" + MARCH);
    browser.expectTexts(MEMBERS, "Ann", "Bo");
    api.post("bookings", booking("1", "Bo", "Lyra", "2027-03-08", "2027-03-12", 1));

    browser.click("Book");
    browser.type("dialog [name=project]", "Vega", Keys.ENTER);

    browser.expectTexts("dialog .joined .name", "Cy");
    assertThat(browser.find("dialog .notice").getText()).contains("Bo", "Lyra");
    assertThat(bookings(api)).hasSize(1);
    browser.click("Book with Cy");
    browser.expectText(".booked", "Booked on Vega");
    browser.expectTexts(MEMBERS, "Ann", "Cy");
    assertThat(bookings(api)).hasSize(3).contains("Cy Vega confirmed 2027-03-01 2027-03-31");
  }

  @Test
  void theScheduleIsLiveAndAddsOnlySharesOfTheSameDay() {
    ApiCaller api = company("weeks");
    api.post(
        "bookings",
        booking("1", "Ann", "Vega", "2027-03-01", "2027-03-05", 0.5)
            + booking("2", "Ann", "Lyra", "2027-03-08", "2027-03-09", 0.5)
            + booking("3", "Ann", "Vega", "2027-03-10", "2027-03-12", 0.5));
    browser.open(server.url(), "network=weeks" + SCHEDULE);
    browser.expectTexts(LISTED, "Ann", "Bo", "Cy", "Di", "Eve");
    browser.expectTexts(LOADS, "50%", "50%");

    api.post(
        "bookings",
        booking("4", "Bo", "A", "2027-03-01", "2027-03-05", 0.33)
            + booking("5", "Bo", "B", "2027-03-01", "2027-03-05", 0.56)
            + booking("6", "Bo", "C", "2027-03-01", "2027-03-05", 0.11)
            + booking("7", "Eve", "Lyra", "2027-03-01", "2027-03-05", 0.7)
            + """
              {"id": "8", "person": "Bo", "kind": "leave", "start": "2027-03-02", "end": "2027-03-03"}
              {"id": "9", "person": "Bo", "kind": "tentative", "start": "2027-03-01"}
              """);
    browser.expectTexts(LOADS, "50%", "50%", "100%", "70%");
    browser.expectTexts(".load.over", "70%");
    browser.expectTexts(BARS + ".tentative", "Pencilled in");

    browser.click("1 overbooked");
    browser.expectTexts(LISTED, "Eve");
    browser.click("1 overbooked");
    browser.type("[role=combobox][aria-label=Project]", "Lyra", Keys.ENTER);
    browser.expectTexts(LISTED, "Ann", "Eve");
    browser.choose("Office", "Oslo");
    browser.expectTexts(LISTED, "Ann");
    browser.type("[role=combobox][aria-label=Skill]", "Design", Keys.ENTER);
    browser.expectText(".schedule", "Nobody matches");
  }

  @Test
  void aDayAddedInLimaIsTheSameDayInAucklandWhereItIsChanged() {
    ApiCaller api = company("zones");
    browser.moveToZone("America/Lima");
    browser.open(server.url(), "network=zones" + SCHEDULE);
    browser.click("Add a booking for Di");
    browser.set("dialog [name=start]", "2027-03-10");
    browser.set("dialog [name=end]", "2027-03-10");
    browser.type("dialog [name=project]", "Vega", Keys.ENTER);
    browser.expectTexts(BARS, "Vega");
    assertThat(bookings(api)).containsExactly("Di Vega confirmed 2027-03-10 2027-03-10");
    assertThat(browser.find(BARS).getCssValue("grid-column")).isEqualTo("10 / 11");

    browser.moveToZone("Pacific/Auckland");
    browser.driver.navigate().refresh();
    browser.click("Vega, Booked, 10 Mar 2027");
    assertThat(browser.find(BARS).getCssValue("grid-column")).isEqualTo("10 / 11");
    browser.choose("Kind", "Pencilled in");
    browser.click("Save");
    browser.expectTexts(BARS + ".tentative", "Vega");
    assertThat(bookings(api)).containsExactly("Di Vega tentative 2027-03-10 2027-03-10");
  }

  @Test
  void ofFiveThousandPeopleTheScheduleDrawsOnePage() {
    api("large")
        .post(
            "bookings",
            IntStream.range(0, 5_000)
                .mapToObj("P%04d"::formatted)
                .map(person -> booking(person, person, "Vega", "2027-03-01", "2027-03-31", 1))
                .collect(Collectors.joining()));
    browser.open(server.url(), "network=large" + SCHEDULE);
    browser.click("Next");

    browser.expectText(".pager", "51 to 100 of 5,000");
    assertThat(browser.find(LISTED).getText()).isEqualTo("P0050");
    assertThat(browser.find(".timeline ul").getDomProperty("childElementCount")).isEqualTo("50");
    browser.type("[aria-label=Name]", "P4999");
    browser.expectText(".line.head", "1 person");
    browser.expectTexts(LISTED, "P4999");
  }

  @Test
  void aReadOnlyTokenIsOfferedNothingThatChangesAnything() throws IOException {
    ApiCaller api = company("read");
    api.post("bookings", booking("1", "Di", "Vega", "2027-03-01", "2027-03-05", 1));
    api.post("teams", "{\"id\": \"w\", \"watch\": true, \"roles\": [{}]}");
    String token = "a-token-that-only-reads";
    HttpSettings settings =
        new HttpSettings("127.0.0.1", 0, "a-token-that-may-change", token, false, List.of());
    try (WebServer guarded = serve(settings)) {
      browser.open(guarded.url(), "network=read&role=2*Java&week=2027-03-01");
      browser.type("[name=token]", token, Keys.ENTER);
      browser.expectTexts(".summary button", "CSV", "PNG");
      assertThat(browser.find("#header").getText()).contains("Read only").doesNotContain("Load");

      browser.click("Schedule");
      browser.expectTexts(BARS, "Vega");
      assertThat(browser.texts(".timeline button, .addable")).isEmpty();
      browser.click("Watched teams");
      browser.expectTexts(".watch button", "Open", "CSV");
      browser.click("Network");
      browser.expectTexts(".fading", "As much as new work");
      assertThat(browser.texts(".fading select")).isEmpty();
    }
  }

  @Test
  void aHalfLifeFavoursRecentWorkAndThePageSaysWhenThatWas() {
    ApiCaller api = api("fading");
    api.post(
        "collaborations",
        """
        {"id": "Atlas", "participants": ["Ann", "Bo"], "weight": 9, "time": "2015-05-20"}
        {"id": "Borealis", "participants": ["Ann", "Cy"], "weight": 2, "time": "2025-05-20"}
        """);
    browser.open(server.url(), "network=fading&role=%7B%22count%22:2%7D");
    browser.expectTexts(MEMBERS, "Ann", "Bo");

    browser.click("Network");
    browser.choose("Older work counts", "Half after 2 years");
    browser.expectText("#toast", "half after 2 years");
    browser.click("Find a team");

    browser.expectTexts(MEMBERS, "Ann", "Cy");
    assertThat(browser.find(".why").getText()).contains("2025", "Borealis");
    browser.click("Ann");
    browser.expectText(".profile", "Bo last in May 2015, on “Atlas”");
  }

  private static String booking(
      String id, String person, String project, String start, String end, double share) {
    return """
        {"id": "%s", "person": "%s", "project": "%s", "start": "%s", "end": "%s", "share": %s}
        """
        .formatted(id, person, project, start, end, share);
  }
}
