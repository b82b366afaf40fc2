package dev.muster.files.formats;

import dev.muster.avro.Booking;
import dev.muster.avro.Collaboration;
import dev.muster.avro.NetworkSettings;
import dev.muster.avro.PersonUpdate;
import dev.muster.avro.SkillUpdate;
import dev.muster.files.formats.syntax.JsonRecords;
import dev.muster.files.load.FactCollector;
import dev.muster.files.load.RecognisedInput;
import dev.muster.files.load.TextFile;
import dev.muster.files.load.UnrecognisedException;
import dev.muster.files.value.BadRow;
import dev.muster.wire.BadRecordException;
import dev.muster.wire.EventType;
import dev.muster.wire.Json;
import dev.muster.wire.Limits;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.regex.Pattern;
import org.apache.avro.specific.SpecificRecord;
import org.jspecify.annotations.Nullable;

/** Reads input records in plain JSON, one a line or as an array, and of any mix of kinds. */
public final class JsonLines implements RecognisedInput {
  private static final String DEFAULT_NETWORK = "default";
  private static final Pattern EVENT =
      Pattern.compile("\"(participants|person|skill|deleted)\"\\s*:");
  private static final Pattern SETTINGS =
      Pattern.compile(
          "\"(minTieWeight|minCollaborations|windowDays|halfLifeDays|splitWeight|caseSensitiveIds|replicas)\"\\s*:");

  private static final Pattern QUESTION_OR_ANSWER =
      Pattern.compile("\"(requirements|roles|algorithm|topDensity)\"\\s*:");

  private final TextFile text;
  private final boolean isDocument;
  private final Stage stage;
  private @Nullable String namedNetwork;

  private JsonLines(TextFile text, boolean isDocument, Stage stage) {
    this.text = text;
    this.isDocument = isDocument;
    this.stage = stage;
  }

  public static JsonLines recognise(TextFile text, String head) throws IOException {
    String first = head.lines().filter(JsonLines::holdsJson).findFirst().orElse("").strip();
    boolean isDocument = first.startsWith("[") || first.equals("{");
    if (isDocument) {
      first = JsonRecords.first(text).map(record -> record.json().toString()).orElse(head);
    }
    if (QUESTION_OR_ANSWER.matcher(first).find()) {
      throw new UnrecognisedException(text.name(), "holds requests or answers, and no events");
    } else if (!holdsEvents(isDocument ? first : head)) {
      throw new UnrecognisedException(
          text.name(), "is JSON without the fields participants, person or skill, or any setting");
    }
    return new JsonLines(
        text, isDocument, SETTINGS.matcher(first).find() ? Stage.SETTINGS : Stage.COLLABORATIONS);
  }

  @Override
  public String file() {
    return text.name();
  }

  @Override
  public String understood() {
    return isDocument ? "JSON of input records" : "JSON Lines of input records";
  }

  @Override
  public Stage stage() {
    return stage;
  }

  @Override
  public void read(FactCollector facts) throws IOException {
    if (isDocument) {
      JsonRecords.forEach(
          text,
          record -> facts.row(record.line(), () -> add(parse(record.json().toString()), facts)));
      return;
    }
    text.scanLines(
        (number, line) -> {
          if (holdsJson(line)) {
            facts.row(number, () -> add(parse(line), facts));
          }
          return true;
        });
  }

  private static boolean holdsEvents(String json) {
    return SETTINGS.matcher(json).find() || EVENT.matcher(json).find();
  }

  /** Whether a line holds JSON, and is not blank, nor a comment or code fence copied with it. */
  public static boolean holdsJson(String line) {
    String text = line.stripLeading();
    return !text.isEmpty() && !text.startsWith("```") && !text.startsWith("//");
  }

  private static SpecificRecord parse(String line) {
    try {
      byte[] json = line.getBytes(StandardCharsets.UTF_8);
      Limits.recordSize(json.length);
      return Json.readEvent(Json.parse(json));
    } catch (BadRecordException e) {
      throw new BadRow(String.valueOf(e.getMessage()));
    }
  }

  private void add(SpecificRecord record, FactCollector facts) {
    checkNetwork((String) record.get(0), facts);
    record.put(0, facts.network());
    Runnable adding =
        switch (EventType.of(record)) {
          case COLLABORATION -> () -> facts.collaboration((Collaboration) record);
          case SKILL -> () -> facts.skill((SkillUpdate) record);
          case PERSON -> () -> facts.person((PersonUpdate) record);
          case SETTINGS -> () -> facts.settings((NetworkSettings) record);
          case BOOKING -> () -> facts.booking((Booking) record);
        };
    adding.run();
  }

  /** A load fills one network. Records that name another go there only if the user said so. */
  private void checkNetwork(String named, FactCollector facts) {
    if (named.equals(DEFAULT_NETWORK)) {
      return;
    } else if (namedNetwork != null && !named.equals(namedNetwork)) {
      throw new BadRow(
          "is for the network "
              + BadRow.quote(named)
              + ", and earlier records are for "
              + BadRow.quote(namedNetwork)
              + ". Load each network from a file of its own.");
    } else if (facts.network().equals(DEFAULT_NETWORK)) {
      throw BadRow.ambiguous(
          "is for the network " + BadRow.quote(named) + ". Say where it should go with --network.");
    } else if (!named.equals(facts.network())) {
      facts.warnOfRow(
          "network",
          "is for the network " + BadRow.quote(named) + " and goes to " + facts.network());
    }
    namedNetwork = named;
  }
}
