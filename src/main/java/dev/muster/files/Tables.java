package dev.muster.files;

import dev.muster.files.ReadOptions.Kind;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Finds the table in a file or sheet: its separator, its header among any title rows, its kind. */
final class Tables {
  private static final int MAX_TITLE_ROWS = 25;
  private static final int MAX_EDGE_COLUMNS = 4;

  private Tables() {}

  /**
   * Takes the reading with the most telling header.
   *
   * @param readings the same file, split at different separators
   * @param edgeList whether rows of names without a header may be taken for ties
   */
  static Table recognise(List<? extends Grid> readings, ReadOptions options, boolean edgeList) {
    Map<Grid, List<Row>> samples = new LinkedHashMap<>();
    readings.forEach(grid -> samples.put(grid, grid.sample()));
    Table best = null;
    for (Map.Entry<Grid, List<Row>> reading : samples.entrySet()) {
      for (Layout layout : headed(reading.getKey(), reading.getValue(), options)) {
        if (best == null || score(layout) > score(best.layout())) {
          best = new Table(reading.getKey(), layout, options);
        }
      }
    }
    if (best != null) {
      return best;
    }
    for (Map.Entry<Grid, List<Row>> reading : samples.entrySet()) {
      Optional<Layout> layout = headless(reading.getValue(), options, edgeList);
      if (layout.isPresent()) {
        return new Table(reading.getKey(), layout.get(), options);
      }
    }
    throw unrecognised(readings.get(0).name(), samples, options);
  }

  private static List<Layout> headed(Grid grid, List<Row> rows, ReadOptions options) {
    List<Layout> layouts = new ArrayList<>();
    for (int i = 0; i < Math.min(rows.size(), MAX_TITLE_ROWS); i++) {
      Row row = rows.get(i);
      List<Row> above = rows.subList(0, i);
      List<Row> below = rows.subList(i + 1, rows.size());
      // Rows like the header above it are data, unless it stands out by naming several roles.
      boolean first = above.stream().allMatch(title -> title.filled() < row.filled());
      boolean apart = i > 0 && rows.get(i - 1).line() < row.line() - 1;
      if (!first && i > 1 && !apart && !mayBeHeader(row)) {
        continue;
      }
      Header.recognise(row, below, options)
          .filter(layout -> first || apart || layout.columns().size() > 1)
          .filter(layout -> first || layout.kind() != Kind.MATRIX || isNamed(layout))
          .filter(layout -> !(layout.kind() == Kind.TIES && Table.isComment(row)))
          .filter(layout -> !splitsHeadings(grid, layout))
          .filter(layout -> !isNumberedOnly(layout, options) || !isData(row, below))
          .ifPresent(layouts::add);
    }
    return layouts;
  }

  private static boolean mayBeHeader(Row row) {
    return row.filled() > 1 && row.cells().stream().noneMatch(Numbers::isNumber);
  }

  private static boolean isNamed(Layout matrix) {
    List<String> headings = matrix.header().cells().stream().map(Role::normalise).toList();
    return Stream.of(Role.PERSON, Role.NAME, Role.SKILL)
        .anyMatch(role -> role.findIn(headings).isPresent());
  }

  /** Prose has words such as "name" too, so only ties and skills may be separated by spaces. */
  private static boolean splitsHeadings(Grid grid, Layout layout) {
    return grid instanceof Delimited text
        && text.separator() == ' '
        && (layout.header().width() > layout.columns().size()
            || (layout.kind() != Kind.TIES && layout.kind() != Kind.SKILLS));
  }

  /** Whether every column was chosen by its number, so that no heading vouches for the row. */
  private static boolean isNumberedOnly(Layout layout, ReadOptions options) {
    return !options.columns.isEmpty()
        && options.columns.stream().allMatch(ColumnChoice::isNumber)
        && Header.recognise(layout.header(), List.of(), new ReadOptions()).isEmpty();
  }

  private static int score(Layout layout) {
    return layout.columns().size();
  }

  /** A first row is a header if it has words where the next has numbers, or a known heading. */
  private static boolean isData(Row row, List<Row> below) {
    List<String> headings = row.cells().stream().map(Role::normalise).toList();
    boolean known =
        Stream.of(Role.SOURCE, Role.TARGET, Role.PERSON, Role.NAME, Role.SKILL, Role.PARTICIPANTS)
            .anyMatch(
                role ->
                    role.findIn(headings).isPresent()
                        && headings.stream().noneMatch(h -> h.matches(".*\\d")));
    return !known
        && IntStream.range(0, row.width())
            .noneMatch(
                i ->
                    !isQuantity(row.cell(i))
                        && !below.isEmpty()
                        && below.stream().allMatch(next -> isQuantity(next.cell(i))));
  }

  private static boolean isQuantity(String cell) {
    return Numbers.isNumber(cell) || Dates.isDate(cell) || cell.startsWith("{");
  }

  /** A table whose columns stand in the order of the plain files, or were chosen by number. */
  private static Optional<Layout> headless(
      List<Row> sample, ReadOptions options, boolean edgeList) {
    List<Row> rows = sample.stream().filter(row -> !Table.isComment(row)).toList();
    if (rows.isEmpty() || rows.get(0).width() < 2) {
      return Optional.empty();
    }
    boolean data = isData(rows.get(0), rows.subList(1, rows.size()));
    int width = rows.stream().mapToInt(Row::width).max().orElseThrow();
    Kind kind = Objects.requireNonNullElse(options.kind, Kind.TIES);
    Row blank = new Row(0, Collections.nCopies(width, ""));
    if (options.kind == null) {
      Optional<Layout> numbered = Header.recognise(blank, rows, options);
      if (data && numbered.isPresent()) {
        return numbered;
      }
      boolean numeric = rows.stream().allMatch(row -> Numbers.isNumber(row.cell(0)));
      if (!data || !(edgeList || numeric) || !areEdges(rows)) {
        return Optional.empty();
      }
    }
    Map<Role, List<Integer>> columns = positions(kind, width, options);
    return columns.isEmpty() || (kind == Kind.TIES && !areSplit(rows))
        ? Optional.empty()
        : Optional.of(new Layout(kind, data ? blank : rows.get(0), columns));
  }

  private static Map<Role, List<Integer>> positions(Kind kind, int width, ReadOptions options) {
    List<Role> order =
        switch (kind) {
          case TIES -> List.of(Role.SOURCE, Role.TARGET, Role.WEIGHT, Role.TIME);
          case COLLABORATIONS -> List.of(Role.ID, Role.PARTICIPANTS, Role.TIME, Role.WEIGHT);
          case MEMBERSHIPS -> List.of(Role.PERSON, Role.PROJECT);
          case SKILLS -> List.of(Role.PERSON, Role.SKILL, Role.LEVEL);
          case PEOPLE -> List.of(Role.PERSON, Role.NAME, Role.AVAILABLE, Role.COST);
          case MATRIX -> List.of();
        };
    Map<Role, List<Integer>> columns = new EnumMap<>(Role.class);
    Set<Integer> taken = new HashSet<>();
    for (ColumnChoice choice : options.columns) {
      choice
          .findIn(Collections.nCopies(width, ""))
          .ifPresent(
              column -> {
                columns.put(choice.role(), List.of(column));
                taken.add(column);
              });
    }
    for (int i = 0; i < Math.min(width, order.size()); i++) {
      if (!taken.contains(i)) {
        columns.putIfAbsent(order.get(i), List.of(i));
      }
    }
    return columns;
  }

  /** Two ids and then numbers, in most rows. A name beside a number is no edge. */
  private static boolean areEdges(List<Row> rows) {
    long edges =
        rows.stream()
            .filter(row -> row.width() >= 2 && row.width() <= MAX_EDGE_COLUMNS)
            .filter(row -> row.cells().stream().skip(2).allMatch(Tables::isQuantity))
            .count();
    boolean namesBesideNumbers =
        rows.stream().allMatch(row -> isQuantity(row.cell(1)) && !isQuantity(row.cell(0)));
    return 2 * edges > rows.size() && !namesBesideNumbers;
  }

  /** Under the wrong separator, the right one shows up in the ids of every row. */
  private static boolean areSplit(List<Row> rows) {
    return !rows.stream().allMatch(row -> row.cell(0).matches("[^ ,]+ [^ ,]+ \\d+"));
  }

  private static UnrecognisedException unrecognised(
      String name, Map<Grid, List<Row>> samples, ReadOptions options) {
    Optional<Row> first =
        samples.entrySet().stream()
            .filter(entry -> !(entry.getKey() instanceof Delimited text && text.separator() == ' '))
            .flatMap(entry -> entry.getValue().stream().limit(1))
            .max(Comparator.comparingInt(Row::width));
    if (first.isEmpty()) {
      return new UnrecognisedException(name, "is empty");
    }
    return new UnrecognisedException(
        name,
        "the columns "
            + BadRow.quote(String.join(", ", first.get().cells()))
            + " were not recognised"
            + (options.kind == null ? "" : " as " + options.kind.name().toLowerCase(Locale.ROOT)),
        "A table needs source and target, participants, person and project, or person and skill."
            + " Name yours with --column, as in --column source=HEADING, or give the kind with"
            + " --as.");
  }
}
