package dev.muster.files.staffing;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.muster.avro.PlanRequest;
import dev.muster.files.formats.JsonLines;
import dev.muster.files.grid.DelimitedGrid;
import dev.muster.files.grid.Grid;
import dev.muster.files.grid.Workbook;
import dev.muster.files.load.FileContent;
import dev.muster.files.load.LoadException;
import dev.muster.files.load.ReadOptions;
import dev.muster.files.load.TextFile;
import dev.muster.wire.BadRecordException;
import dev.muster.wire.Json;
import java.io.IOException;
import java.io.Reader;
import java.io.StringWriter;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;

/** Reads a plan from a file: a {@code PlanRequest} as JSON, or a table with a row for each role. */
public final class PlanReader {

  private final ReadOptions options;
  private final Consumer<String> remarks;

  /** {@code remarks} is told whatever was taken for something that the user should check. */
  public PlanReader(ReadOptions options, Consumer<String> remarks) {
    this.options = options;
    this.remarks = remarks;
  }

  /**
   * Reads a plan, which gets this network and id unless it has its own.
   *
   * @throws LoadException with the place and the cause, if it cannot be read
   */
  public PlanRequest read(Path file, String network, String id) {
    try {
      FileContent source = new FileContent(file.toString(), file, options);
      if (Workbook.isArchive(source)) {
        return fromTable(file, Workbook.sheets(source, hidden -> {}), network, id);
      }
      TextFile text = TextFile.of(file, options);
      String head = withoutComments(text.head()).stripLeading();
      return head.startsWith("{") || head.startsWith("[")
          ? fromJson(text, network, id)
          : fromTable(file, DelimitedGrid.readings(text, text.head()), network, id);
    } catch (IOException e) {
      throw LoadException.unreadable(file.toString(), e);
    }
  }

  /** Calls each team that has no id after its project, or else after its place in the plan. */
  public static void nameTeams(JsonNode plan) {
    JsonNode teams = plan.path("teams");
    Set<String> taken = new HashSet<>(teams.findValuesAsText("id"));
    for (int i = 0; i < teams.size(); i++) {
      if (teams.get(i) instanceof ObjectNode team && !team.hasNonNull("id")) {
        String project = team.path("project").asText("");
        team.put("id", !project.isBlank() && taken.add(project) ? project : "Team " + (i + 1));
      }
    }
  }

  /** Takes the sheets of a workbook, or the ways to split a text, and reads the first that fits. */
  private PlanRequest fromTable(Path file, List<? extends Grid> grids, String network, String id) {
    List<PlanTable> tables =
        grids.stream()
            .map(grid -> PlanTable.find(grid, options))
            .flatMap(Optional::stream)
            .toList();
    if (tables.isEmpty()) {
      throw new LoadException(
          file
              + ": is not a plan. A plan's table has a row for each role, under the headings"
              + " project and skills, and perhaps role, count, start, end and share.");
    }
    PlanTable first = tables.get(0);
    tables.stream()
        .filter(other -> !other.name().equals(first.name()))
        .forEach(other -> remarks.accept(other.name() + ": left out, as only one sheet is read"));
    return PlanRequest.newBuilder()
        .setNetwork(network)
        .setId(id)
        .setTeams(first.teams(remarks))
        .build();
  }

  /** The lines stay, so that an error names the right one. */
  private static String withoutComments(String text) {
    return text.lines()
        .map(line -> JsonLines.holdsJson(line) ? line : "")
        .collect(Collectors.joining("\n"));
  }

  private static PlanRequest fromJson(TextFile file, String network, String id) throws IOException {
    StringWriter text = new StringWriter();
    try (Reader reader = file.open()) {
      reader.transferTo(text);
    }
    try {
      JsonNode json = Json.parse(withoutComments(text.toString()));
      ObjectNode plan =
          json instanceof ObjectNode object
              ? object
              : Json.MAPPER.createObjectNode().set("teams", json);
      if (!plan.hasNonNull("network")) {
        plan.put("network", network);
      }
      if (!plan.hasNonNull("id")) {
        plan.put("id", id);
      }
      nameTeams(plan);
      return Json.read(plan, PlanRequest.class);
    } catch (BadRecordException e) {
      throw new LoadException(file.name() + ": " + e.getMessage(), e);
    }
  }
}
