package dev.muster.wire;

import dev.muster.avro.Collaboration;
import dev.muster.avro.NetworkSettings;
import dev.muster.avro.NetworkStatus;
import dev.muster.avro.PersonUpdate;
import dev.muster.avro.SkillUpdate;
import dev.muster.avro.TeamRequest;
import dev.muster.avro.TeamResult;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Properties;
import java.util.regex.Pattern;
import org.apache.avro.Schema;
import org.apache.avro.specific.SpecificRecord;

/** The names of Muster's topics under one prefix. */
public record Topics(String prefix) {
  /** The setting that holds the prefix. */
  public static final String PREFIX_SETTING = "muster.topic.prefix";

  public static final String DEFAULT_PREFIX = "muster.";

  private static final Pattern LEGAL = Pattern.compile("[a-zA-Z0-9._-]{0,200}");

  public Topics {
    if (!LEGAL.matcher(prefix).matches()) {
      throw new BadRecordException(
          "a topic prefix is up to 200 of a-z A-Z 0-9 . _ -, not " + Limits.quote(prefix));
    }
  }

  public static Topics of(Properties settings) {
    return new Topics(settings.getProperty(PREFIX_SETTING, DEFAULT_PREFIX));
  }

  /** The key of a record: the network, a slash, and the id. */
  public static String key(String network, String id) {
    return network + "/" + id;
  }

  public String collaborations() {
    return prefix + "collaborations";
  }

  public String skills() {
    return prefix + "skills";
  }

  public String people() {
    return prefix + "people";
  }

  public String settings() {
    return prefix + "settings";
  }

  public String requests() {
    return prefix + "team-requests";
  }

  public String results() {
    return prefix + "team-results";
  }

  public String status() {
    return prefix + "network-status";
  }

  public String deadLetters() {
    return prefix + "dead-letters";
  }

  /** Questions from Muster's own commands and dashboard; see {@link Lookup}. */
  public String lookups() {
    return prefix + "lookups";
  }

  public String replies() {
    return prefix + "lookup-replies";
  }

  /** The topics that the topology reads. */
  public List<String> inputs() {
    return List.of(collaborations(), skills(), people(), settings(), requests(), lookups());
  }

  public List<String> outputs() {
    return List.of(results(), status(), deadLetters(), replies());
  }

  /** The schema of each topic that carries Avro. */
  public Map<String, Schema> schemas() {
    Map<String, Schema> schemas = new LinkedHashMap<>();
    schemas.put(collaborations(), Collaboration.getClassSchema());
    schemas.put(skills(), SkillUpdate.getClassSchema());
    schemas.put(people(), PersonUpdate.getClassSchema());
    schemas.put(settings(), NetworkSettings.getClassSchema());
    schemas.put(requests(), TeamRequest.getClassSchema());
    schemas.put(results(), TeamResult.getClassSchema());
    schemas.put(status(), NetworkStatus.getClassSchema());
    return schemas;
  }

  /** The topic on which an event belongs. */
  public String topicOf(SpecificRecord event) {
    if (event instanceof Collaboration) {
      return collaborations();
    } else if (event instanceof SkillUpdate) {
      return skills();
    } else if (event instanceof PersonUpdate) {
      return people();
    } else if (event instanceof NetworkSettings) {
      return settings();
    }
    throw Events.notAnEvent(event);
  }
}
