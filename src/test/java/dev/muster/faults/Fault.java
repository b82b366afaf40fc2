package dev.muster.faults;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;

/** What the fault test does to a running cluster. */
enum Fault {
  KILL_PROCESSOR("kill -9 of a processor in mid-work"),
  KILL_BROKER("kill -9 of the broker"),
  PAUSE_PROCESSOR("a processor paused past its timeouts"),
  WIPE_STATE("kill -9, and the state directory wiped"),
  REGISTRY_OUTAGE("the registry down while a new schema id arrives"),
  JOIN("an instance joins"),
  LEAVE("an instance leaves");

  private final String description;

  Fault(String description) {
    this.description = description;
  }

  String description() {
    return description;
  }

  /** Every kind once, in a seeded order in which the joiner comes before anyone leaves. */
  static List<Fault> round(Random random) {
    List<Fault> faults = Arrays.asList(values());
    Collections.shuffle(faults, random);
    if (faults.indexOf(LEAVE) < faults.indexOf(JOIN)) {
      Collections.swap(faults, faults.indexOf(LEAVE), faults.indexOf(JOIN));
    }
    return faults;
  }
}
