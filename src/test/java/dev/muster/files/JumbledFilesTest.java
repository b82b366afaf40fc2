package dev.muster.files;

import static org.assertj.core.api.Assertions.assertThat;

import dev.muster.files.load.ColumnRole;
import dev.muster.files.load.LoadException;
import dev.muster.files.load.ReadOptions;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Random;
import java.util.StringJoiner;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Whatever a file holds, it loads or is refused with a message. */
class JumbledFilesTest {
  private static final List<String> HEADINGS =
      List.of(
          "source",
          "target",
          "weight",
          "date",
          "id",
          "Project ID",
          "participants",
          "Authors",
          "Author",
          "Title",
          "project",
          "Projects",
          "Team",
          "person",
          "name",
          "Label",
          "First name",
          "Surname",
          "email",
          "skill",
          "skills",
          "Tags",
          "level",
          "available",
          "cost",
          "venue",
          "Java",
          "a",
          "",
          "#");
  private static final List<String> CELLS =
      List.of(
          "",
          "",
          "a",
          "b",
          "A",
          "1",
          "0",
          "4",
          "0.5",
          "x",
          "-",
          "2021",
          "03/04/2021",
          "1e999",
          "a;b",
          ";",
          "\"a, b\"",
          "\"\"\"\"",
          "a (4)",
          "(4)",
          ": 1",
          "Total",
          "{",
          "\u0000",
          "\u0085");
  private static final List<String> DOCUMENTS =
      List.of(
          "@string{a = \"b\"}\n@misc{k, author = a # {\\\"u, {b} and c}, year = 2020, keywords = {d; e}}",
          "<graphml><key id='w' attr.name='weight'/><node id='a'/><edge source='a' target='b'><data key='w'>2</data></edge><hyperedge><endpoint node='a'/></hyperedge></graphml>",
          "<!DOCTYPE dblp [<!ENTITY a '&#97;'>]><dblp><article key='a/b'><author>&a;</author><year>2020</year></article></dblp>",
          "{\"id\": \"a\", \"participants\": [\"a\", \"b\"], \"time\": 1}\n{\"person\": \"a\", \"cost\": 1}",
          "# edges\n1 2 0.5\n2 1 0.5\n");

  @Test
  void tables() {
    Random random = new Random(1);
    int loaded = 0;
    for (int i = 0; i < 3_000; i++) {
      int width = 1 + random.nextInt(5);
      StringJoiner table = new StringJoiner("\n").add(row(HEADINGS, width, random));
      for (int rows = random.nextInt(4); rows > 0; rows--) {
        table.add(row(CELLS, width, random));
      }
      loaded += loads(table.toString(), options(random)) ? 1 : 0;
    }
    assertThat(loaded).isBetween(500, 2_500);
  }

  @Test
  void documents() {
    Random random = new Random(2);
    int loaded = 0;
    for (int i = 0; i < 1_500; i++) {
      StringBuilder text = new StringBuilder(pick(DOCUMENTS, random));
      int at = random.nextInt(text.length());
      text.replace(
          at, at + random.nextInt(6), String.valueOf(text.charAt(random.nextInt(text.length()))));
      loaded += loads(text.toString(), new ReadOptions().skipBadRows(true)) ? 1 : 0;
    }
    assertThat(loaded).isBetween(300, 1_400);
  }

  private static boolean loads(String text, ReadOptions options) {
    try {
      new Loader(options)
          .read(
              List.of(Loaded.input("1", text.getBytes(StandardCharsets.UTF_8))),
              "default",
              record -> {});
      return true;
    } catch (LoadException e) {
      return false;
    } catch (RuntimeException e) {
      throw new AssertionError(text + "\n--as " + options.kind + " --column " + options.columns, e);
    }
  }

  private static ReadOptions options(Random random) {
    ReadOptions options = new ReadOptions().skipBadRows(true);
    if (random.nextInt(3) == 0) {
      options.kinds(List.of(pick(List.of(ReadOptions.TableKind.values()), random).label()));
    }
    if (random.nextInt(4) == 0) {
      options.columns(
          List.of(
              pick(List.of(ColumnRole.values()), random).label() + "=" + (1 + random.nextInt(2))));
    }
    return options;
  }

  private static String row(List<String> words, int width, Random random) {
    return Stream.generate(() -> pick(words, random)).limit(width).collect(Collectors.joining(","));
  }

  private static <T> T pick(List<T> choices, Random random) {
    return choices.get(random.nextInt(choices.size()));
  }
}
