package dev.muster.network;

/**
 * Keeps the graph that solvers see in step with the facts: who is eligible, and what each tie
 * weighs under the window, the half-life and the other settings.
 */
final class GraphUpdater {
  private static final long DAY_MILLIS = 86_400_000L;

  final Timeline timeline;
  private final NetworkTables tables;
  private final People people;
  private final Collaborations collaborations;
  private final GraphListener listener;
  private Fading fading = Fading.NONE;

  GraphUpdater(NetworkTables tables, GraphListener listener) {
    this.tables = tables;
    this.listener = listener;
    people = tables.people;
    collaborations = tables.collaborations;
    timeline = new Timeline(collaborations);
  }

  void add(int entry) {
    timeline.add(entry);
    countIfInWindow(entry, 1);
  }

  void remove(int entry) {
    countIfInWindow(entry, -1);
    timeline.remove(entry);
  }

  /** Moves the window and the fading to the newest collaboration, forwards or back. */
  void followNewest() {
    long span = tables.settings.windowDays() * DAY_MILLIS;
    long from = tables.windowStart;
    long start =
        span > 0 && timeline.hasNewest()
            ? Math.max(timeline.newest(), Long.MIN_VALUE + span) - span
            : Long.MIN_VALUE;
    if (start != from) {
      tables.windowStart = start;
      timeline.forEachBetween(
          Math.min(from, start),
          Math.max(from, start),
          entry -> count(entry, start > from ? -1 : 1));
    }
    Fading before = fading;
    fading = fadingAtNewest();
    if (!fading.equals(before)) {
      tables.fadingStep = fading.step();
      timeline.forEachSince(
          Math.max(start, Math.min(before.fadedBefore(), fading.fadedBefore())),
          entry -> weigh(entry, share(entry, fading) - share(entry, before)));
    }
  }

  private Fading fadingAtNewest() {
    return timeline.hasNewest()
        ? Fading.at(timeline.newest(), tables.settings.halfLifeDays() * DAY_MILLIS)
        : Fading.NONE;
  }

  /** Takes up tables that were read from an image, whose ties are weighed already. */
  void resume() {
    collaborations.forEach(timeline::add);
    fading = fadingAtNewest();
  }

  void configure(Settings next) {
    Settings before = tables.settings;
    boolean recount = next.splitWeight() != before.splitWeight();
    if (recount) {
      collaborations.forEach(entry -> countIfInWindow(entry, -1));
    }
    tables.settings = next;
    tables.ties.setMinWeight(next.minTieWeight());
    if (recount) {
      collaborations.forEach(entry -> countIfInWindow(entry, 1));
    }
    // Turning the window or the half-life off needs the timeline once more.
    timeline.keep(before.readsTime() || next.readsTime());
    followNewest();
    timeline.keep(next.readsTime());
    for (int person = 0; person < people.ids.limit(); person++) {
      reviewEligibility(person);
      if (next.minTieWeight() != before.minTieWeight()) {
        tables.ties.review(person);
      }
    }
  }

  /** Says whether it changed, in which case the listener has heard of it. */
  boolean reviewEligibility(int person) {
    boolean eligible =
        people.collaborations[person] >= tables.settings.minCollaborations()
            && !people.away.get(person)
            && people.ids.contains(person);
    if (eligible == people.eligible[person]) {
      return false;
    }
    people.eligible[person] = eligible;
    people.eligibleCount += eligible ? 1 : -1;
    tables.skills.setEligible(person, eligible);
    tables.ties.review(person);
    listener.personChanged(person);
    return true;
  }

  private void countIfInWindow(int entry, int sign) {
    if (tables.isInWindow(entry)) {
      count(entry, sign);
    }
  }

  /** Adds a collaboration to its participants' ties and counts, or takes it out of them. */
  private void count(int entry, int sign) {
    for (int person : collaborations.participants(entry)) {
      people.collaborations[person] += sign;
      reviewEligibility(person);
    }
    weigh(entry, sign * share(entry, fading));
  }

  private void weigh(int entry, long delta) {
    int[] participants = collaborations.participants(entry);
    for (int i = 0; delta != 0 && i < participants.length; i++) {
      people.activity[participants[i]] += delta;
      for (int j = 0; j < i; j++) {
        tables.ties.add(participants[i], participants[j], delta);
      }
    }
  }

  /** What a collaboration gives to each of its pairs. */
  private long share(int entry, Fading under) {
    long weight = under.fade(collaborations.weight(entry), collaborations.time(entry));
    int others = collaborations.participants(entry).length - 1;
    return tables.settings.splitWeight() && weight > 0 && others > 1
        ? Math.max(1, Math.round((double) weight / others))
        : weight;
  }
}
