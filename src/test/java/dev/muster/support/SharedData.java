package dev.muster.support;

import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.muster.network.Amounts;
import dev.muster.network.Change;
import dev.muster.network.Network;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.List;
import java.util.zip.GZIPInputStream;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVRecord;

/** The real data beside the checkout, read without the product's own loader. */
public final class SharedData {
  private static final Path ROOT = Path.of("../shared/data");

  private SharedData() {}

  /** A file or folder of the data. Without it the test is left out, or fails under CI. */
  public static Path path(String name) {
    Path path = ROOT.resolve(name);
    if (!Files.exists(path)) {
      if ("true".equals(System.getenv("CI"))) {
        throw new AssertionError(path + " is missing");
      }
      System.err.println("Left out: this test needs " + path);
      assumeTrue(false, path + " is missing");
    }
    return path;
  }

  /** A fresh network of a set; "dblp-paper" is dblp with the paper's thresholds. */
  public static Network network(String set) {
    Network network = new Network();
    changes(set).forEach(network::apply);
    return network;
  }

  /** A set's changes: settings, collaborations or ties in file order, then skills. */
  public static List<Change> changes(String set) {
    List<Change> changes = new ArrayList<>();
    if (set.equals("dblp-paper")) {
      changes.add(new Change.Configure(2 * Amounts.ONE, 3, null, null, null, null));
    }
    Path folder = path(set.equals("dblp-paper") ? "dblp" : set);
    for (CSVRecord row : rows(folder.resolve("collaborations.csv"))) {
      long time =
          LocalDate.of(Integer.parseInt(row.get("time")), 1, 1)
              .atStartOfDay(ZoneOffset.UTC)
              .toInstant()
              .toEpochMilli();
      changes.add(
          new Change.Collaborate(
              row.get("id"),
              List.of(row.get("participants").split(";")),
              Amounts.ONE,
              time,
              false));
    }
    for (CSVRecord row : rows(folder.resolve("ties.csv.gz"))) {
      changes.add(Networks.tie(row.get("source"), row.get("target"), 1));
    }
    for (CSVRecord row : rows(folder.resolve("skills.csv"))) {
      changes.add(Networks.skill(row.get("person"), row.get("skill")));
    }
    return changes;
  }

  /** The rows of a CSV file with a header; none if there is no such file. */
  public static List<CSVRecord> rows(Path file) {
    if (!Files.exists(file)) {
      return List.of();
    }
    try (InputStream raw = Files.newInputStream(file);
        InputStream in = file.toString().endsWith(".gz") ? new GZIPInputStream(raw) : raw) {
      return CSVFormat.DEFAULT
          .builder()
          .setHeader()
          .get()
          .parse(new InputStreamReader(in, StandardCharsets.UTF_8))
          .getRecords();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
