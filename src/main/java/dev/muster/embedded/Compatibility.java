package dev.muster.embedded;

import dev.muster.embedded.RegistryError.Code;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import org.apache.avro.Schema;
import org.apache.avro.SchemaCompatibility;

/** What a subject demands of a new schema. */
enum Compatibility {
  NONE(false, false, false),
  BACKWARD(true, false, false),
  BACKWARD_TRANSITIVE(true, false, true),
  FORWARD(false, true, false),
  FORWARD_TRANSITIVE(false, true, true),
  FULL(true, true, false),
  FULL_TRANSITIVE(true, true, true);

  private final boolean readsOld;
  private final boolean isReadByOld;
  private final boolean transitive;

  Compatibility(boolean readsOld, boolean isReadByOld, boolean transitive) {
    this.readsOld = readsOld;
    this.isReadByOld = isReadByOld;
    this.transitive = transitive;
  }

  static Compatibility named(String name) {
    try {
      return valueOf(name.toUpperCase(Locale.ROOT));
    } catch (IllegalArgumentException e) {
      throw new RegistryError(
          Code.INVALID_COMPATIBILITY,
          "The compatibility level must be one of " + Arrays.toString(values()));
    }
  }

  /** What speaks against the candidate, given the earlier schemas from oldest to newest. */
  List<String> objections(Schema candidate, List<Schema> earlier) {
    List<String> objections = new ArrayList<>();
    int first = transitive ? 0 : Math.max(0, earlier.size() - 1);
    for (Schema old : earlier.subList(first, earlier.size())) {
      if (readsOld) {
        objections.addAll(faults("The new schema cannot read old data", candidate, old));
      }
      if (isReadByOld) {
        objections.addAll(faults("An old schema cannot read new data", old, candidate));
      }
    }
    return objections;
  }

  private static List<String> faults(String what, Schema reader, Schema writer) {
    return SchemaCompatibility.checkReaderWriterCompatibility(reader, writer)
        .getResult()
        .getIncompatibilities()
        .stream()
        .map(
            fault ->
                "%s: %s at %s (%s)"
                    .formatted(what, fault.getType(), fault.getLocation(), fault.getMessage()))
        .toList();
  }
}
