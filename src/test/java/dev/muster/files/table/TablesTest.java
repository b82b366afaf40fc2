package dev.muster.files.table;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.muster.files.Loaded;
import dev.muster.files.load.ReadOptions;
import dev.muster.files.load.ReadOptions.BothDirections;
import java.time.Instant;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Which kind a table is taken for, and who is in it. */
class TablesTest {

  @Test
  void rowsForOnePairAddUpInEitherDirection() {
    assertThat(Loaded.of("source,target,weight\nP,Q,2\nQ,P,3\n").ties()).containsExactly("P-Q=5");
  }

  @Test
  void aPairMayAddUpToMoreThanOneRowMayHold() {
    assertThat(Loaded.of("source,target,weight\n" + "P,Q,900000\n".repeat(3)).ties())
        .containsExactly("P-Q=2700000");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "a,b,2\nb,c,1.5\nc,d",
        "a b 2\nb   c\t1.5\nc d 1",
        "# people\n% and weights\na\tb\t2\nb\tc\t1,5\nc\td\t1",
        "a;b;2\nb;c;1,5\nc;d;",
        "a b 2\nb c 1,5\nc d 1",
        "a b {'weight': 2}\nb c {'colour': 'red', 'weight': 1.5}\nc d {}",
        "source target weight\na b 2\nb c 1.5\nc d 1",
        "Source,Target,Timestamp,Weight\na,b,<[1.0]>,2\nb,c,<[2.0]>,1.5\nc,d,,1",
        "Person 1,Person 2,Strength\na,b,2\nb,c,1.5\nc,d,1",
        "Source,Target,Type,Id,Label,timeset,Weight\na,b,Directed,0,,,2\nb,c,Directed,1,,,1.5\nc,d,Directed,2,,,1",
        "| From | To | Weight |\n|---|---|--:|\n| a | b | 2 |\n| b | c | 1.5 |\n| c | d | |",
        ",a,b,c,d\na,0,2,0,0\nb,2,0,1.5,0\nc,0,1.5,0,1\nd,0,0,1,0",
        ",a,b,c,d,Total\na,0,2,0,0,2\nb,2,0,1.5,0,3.5\nc,0,1.5,0,1,2.5\nd,0,0,1,0,1\nTotal,2,3.5,2.5,1,9",
      })
  void noPersonIsNamedAfterAWeight(String list) {
    Loaded loaded = Loaded.of(list);

    assertThat(loaded.ties()).containsExactly("a-b=2", "b-c=1.5", "c-d=1");
    assertThat(loaded.people()).containsExactly("a", "b", "c", "d");
  }

  @Test
  void aListOfTwoColumnsHasWeightsOfOne() {
    assertThat(Loaded.of("7 007\n007 kim\n").ties()).containsExactly("007-7=1", "007-kim=1");
    assertThat(Loaded.of("Ann Lee,Bo Chen\nBo Chen,Cy\n").ties())
        .containsExactly("Ann Lee-Bo Chen=1", "Bo Chen-Cy=1");
    assertThat(Loaded.of("user1,user2\nuser2,user3\n").ties()).hasSize(2);
  }

  @Test
  void anEdgeListThatMirrorsEveryEdgeCountsItOnce() {
    String list = "1 2\n2 1\n3 2\n2 3\n3 3\n";

    assertThat(Loaded.of(list).ties()).containsExactly("1-2=1", "2-3=1");
    assertThat(Loaded.of(list).warnings()).contains("--both-directions add");
    assertThat(Loaded.of(new ReadOptions().bothDirections(BothDirections.ADD), list).ties())
        .containsExactly("1-2=2", "2-3=2");
    assertThat(Loaded.of(list + "4 1\n").ties()).containsExactly("1-2=2", "1-4=1", "2-3=2");
  }

  @Test
  void aMirroredTableWithAHeaderAddsUpAndSaysSo() {
    String table = "source,target,weight\nP,Q,2\nQ,P,2\n";

    assertThat(Loaded.of(table).ties()).containsExactly("P-Q=4");
    assertThat(Loaded.of(table).warnings()).contains("--both-directions once");
    assertThat(Loaded.of(new ReadOptions().bothDirections(BothDirections.ONCE), table).ties())
        .containsExactly("P-Q=2");
  }

  @Test
  void nodesAndEdgesWorkTogetherInEitherOrder() {
    String nodes = "Id,Label,degree,modularity_class\n1,Ann,1,0\n2,Bo,1,1\n3,Cy,0,1\n";
    Loaded loaded = Loaded.of("Source,Target\n1,2\n", nodes);

    assertThat(loaded.people()).containsExactly("1", "2", "3");
    assertThat(loaded.nameOf("2")).isEqualTo("Bo");
    assertThat(loaded.skills()).isEmpty();
  }

  @Test
  void oneTableMayReferByNameToPeopleWhomAnotherListsById() {
    String staff =
        "Employee ID,First name,Last name\nE1,Ann,Lee\nE2,Bo,Chen\nE3,Cy,Roe\nE4,Cy,Roe\n";

    assertThat(Loaded.of("Project,Members\nApollo,ann lee; E2\n", staff).ties())
        .containsExactly("E1-E2=1");
    assertThatThrownBy(() -> Loaded.of("Project,Members\nApollo,E1;Cy Roe\n", staff))
        .hasMessageContaining("line 2: several people are called \"Cy Roe\"");
  }

  @Test
  void aNameInThePlainFilesNeverStandsForAnId() {
    assertThat(Loaded.of("person,name\n1,Bo\n", "source,target\n1,Bo\n").ties())
        .containsExactly("1-Bo=1");
  }

  @Test
  void idsThatDifferOnlyInCaseAreReported() {
    assertThat(Loaded.of("Id,Label\nab,Ann\nAB,Bo\n").warnings()).contains("--case-sensitive-ids");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "Project,Team\nApollo,Ann|Bo|Cy",
        "Title,Attendees\nApollo,\"Ann, Bo and Cy\"",
        "Project,Members\nApollo,\"Ann\nBo\nCy\"",
        "Project,Member 1,Member 2,Member 3,Member 4\nApollo,Ann,Bo,Cy,",
        "Name,Projects\nAnn,Apollo; Comet\nBo,apollo\nCy,Apollo",
        "Name,Team\nAnn,Red\nBo,Red\nCy,Red\nDi,Blue",
        "id,person\np1,Ann\np1,Bo\np1,Cy",
        "ID,Name,Project,From,To\n1,Ann,A,2020-01-01,2021-01-01\n2,Bo,A,2020-02-01,\n3,Cy,A,2020-03-01,",
        "Meeting,Date,Attendee\nSync,2021-01-01,Ann\nSync,2021-01-01,Bo\nSync,2021-01-01,Cy\nSync,2021-01-08,Di",
      })
  void collaborationsComeInManyShapes(String table) {
    assertThat(Loaded.of(table).ties()).containsExactly("Ann-Bo=1", "Ann-Cy=1", "Bo-Cy=1");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "Employee,Skills\nAnn,\"C++, C#\"\nBo,C#",
        "Label,Type,Tags\nAnn,Person,C++|C#\nBo,Person,C#",
        "Name,Level,Skills\nAnn,Senior,C++;C#\nBo,Junior,C#",
        "Name,Skill 1,Skill 2\nAnn,C++,C#\nBo,C#,",
        "id,name,skill\n1,Ann,C++\n2,Ann,C#\n3,Bo,C#",
        "#,Name,Age,Department,C++,C#,Go\n1,Ann,41,R&D,x,✓,\n2,Bo,29,Sales,,Yes,no",
        ",C++,C#\nAnn,1,1\nBo,0,1",
        "Skill,Ann,Bo\nC++,x,\nC#,x,x",
        "Timestamp,Name,Skills [C++],Skills [C#]\n3/4/2021,Ann,Expert,Expert\n3/4/2021,Bo,None,Expert",
        "Name,Skill\nAnn,C++; C#\nBo,C#",
        "Skill ID,Skill,Ann,Bo\n1,C++,x,\n2,C#,x,x",
        "Team ID,Name,Skills\n1,Ann,C++;C#\n2,Bo,C#",
        "Name,Budget,Skills\nAnn,40,C++;C#\nBo,50,C#",
      })
  void skillsComeInManyShapes(String table) {
    assertThat(Loaded.of(table).skills()).containsExactly("Ann:C#=1", "Ann:C++=1", "Bo:C#=1");
  }

  @Test
  void aPersonWithoutASkillStillExists() {
    assertThat(Loaded.of("Name,Java,SQL\nAnn,x,x\nBo,,\n").people()).containsExactly("Ann", "Bo");
  }

  @Test
  void aTableOfWhichOnlyThePeopleAreUnderstoodIsReported() {
    assertThat(Loaded.of("person,talent\nAnn,DB").warnings()).contains("only its people were read");
  }

  @Test
  void aFirstRowThatMayBeAHeaderIsReported() {
    assertThat(Loaded.of("Manager,Report\nAnn,Bo\n").warnings())
        .contains("\"Manager, Report\" was read as data");
    assertThat(Loaded.of("Cy,Ann\nAnn,Bo\n").warnings()).isEmpty();
  }

  @Test
  void totalsAreLeftOutOnlyAtTheEnd() {
    assertThat(Loaded.of("Name,Go,C\nTotal,1,0\nAnn,1,1\nTotal,2,1\nAverage,1,0.5\n").people())
        .containsExactly("Ann", "Total");
  }

  @Test
  void aGraphInDotIsNotTakenForAnEdgeList() {
    assertThatThrownBy(() -> Loaded.of("digraph G {\n a -> b\n}"))
        .hasMessageContaining("Save it as GraphML");
  }

  @Test
  void unknownHeadingsAreRefusedUntilAnOptionExplainsThem() {
    String table = "Manager,Report,Hours\nAnn,Bo,300\nAnn,Cy,20\n";

    assertThatThrownBy(() -> Loaded.of(table))
        .hasMessageContainingAll("\"Manager, Report, Hours\"", "--column", "--as");
    assertThat(Loaded.of(new ReadOptions().kinds(List.of("ties")), table).ties())
        .containsExactly("Ann-Bo=300", "Ann-Cy=20");
    assertThat(Loaded.of(columns("source=manager", "Report=target"), table).ties())
        .containsExactly("Ann-Bo=1", "Ann-Cy=1");
  }

  @Test
  void columnsOfATableWithoutAHeaderAreChosenByNumber() {
    assertThat(Loaded.of(new ReadOptions().kinds(List.of("skills")), "Ann,DB\nBo,ML\n").skills())
        .containsExactly("Ann:DB=1", "Bo:ML=1");
    assertThat(Loaded.of(columns("skill=1", "person=2"), "DB,Ann\nML,Bo\n").skills())
        .containsExactly("Ann:DB=1", "Bo:ML=1");
    Loaded timed = Loaded.of(columns("time=3"), "1 2 1600000000\n2 3 1600000060\n");
    assertThat(timed.ties()).containsExactly("1-2=1", "2-3=1");
    assertThat(timed.times()).startsWith(Instant.ofEpochSecond(1_600_000_000));
  }

  @Test
  void aKindThatIsGivenLeavesClearTablesAsTheyAre() {
    Loaded loaded =
        Loaded.of(
            new ReadOptions().kinds(List.of("ties")),
            "A,B,Hours\nAnn,Bo,2\n",
            "person,skill\nAnn,DB\n");

    assertThat(loaded.ties()).containsExactly("Ann-Bo=2");
    assertThat(loaded.skills()).containsExactly("Ann:DB=1");
    assertThat(loaded.warnings()).contains("--as was not applied");
  }

  @Test
  void aColumnThatNoTableHasIsAnError() {
    assertThatThrownBy(() -> Loaded.of(columns("weight=Hours"), "source,target\na,b\n"))
        .hasMessage("--column weight=Hours: no table has such a column");
    assertThatThrownBy(() -> columns("wieght=Hours")).hasMessageContaining("The roles are source");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "id,venue,area,year\na,focs,T,1960\nb,focs,T,1960",
        "Ann,3\nBo,4",
        "source,weight\nAnn,3",
        "person,level\nAnn,1",
        "id,time\np1,2020",
        "The name of this file says nothing.\nNor does the rest of it.",
      })
  void whatIsNoNetworkIsNotTakenForOne(String text) {
    assertThatThrownBy(() -> Loaded.of(text)).hasMessageContaining("not recognised");
  }

  private static ReadOptions columns(String... choices) {
    return new ReadOptions().columns(List.of(choices));
  }
}
