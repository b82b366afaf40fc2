package dev.muster.network;

import dev.muster.network.storage.Image;
import dev.muster.network.storage.NumberAllocator;
import it.unimi.dsi.fastutil.HashCommon;
import it.unimi.dsi.fastutil.ints.IntArrays;
import it.unimi.dsi.fastutil.ints.IntOpenHashSet;
import it.unimi.dsi.fastutil.ints.IntSet;
import java.util.Arrays;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;

/** Everything that is read of a network, and the facts that it stands for. */
final class NetworkTables {
  final People people;
  final Skills skills;
  final Attributes attributes;
  final Collaborations collaborations;
  final Bookings bookings;
  final Ties ties;
  Settings settings = Settings.INITIAL;
  long windowStart = Long.MIN_VALUE;
  long fadingStep;

  NetworkTables(GraphListener listener) {
    people = new People();
    skills = new Skills();
    attributes = new Attributes(listener::spellingChanged);
    collaborations = new Collaborations();
    bookings = new Bookings(people.ids, listener::spellingChanged);
    ties = new Ties(person -> people.eligible[person], listener);
  }

  /** A snapshot. Columns are copied, and each person's rows are shared until they are written. */
  NetworkTables(NetworkTables original) {
    people = new People(original.people);
    skills = new Skills(original.skills);
    attributes = new Attributes(original.attributes);
    collaborations = new Collaborations(original.collaborations);
    bookings = new Bookings(original.bookings, people.ids);
    ties = new Ties(original.ties);
    settings = original.settings;
    windowStart = original.windowStart;
    fadingStep = original.fadingStep;
  }

  void transfer(Image image) {
    growTo(image.integer(people.costs.length));
    people.transfer(image);
    skills.transfer(image);
    collaborations.transfer(image);
    ties.transfer(image);
    windowStart = image.number(windowStart);
    fadingStep = image.number(fadingStep);
  }

  void makeRoomFor(int person) {
    if (person == people.costs.length) {
      growTo(NumberAllocator.grown(person));
    }
  }

  private void growTo(int limit) {
    people.growTo(limit);
    skills.growTo(limit);
    attributes.growTo(limit);
    collaborations.growTo(limit);
    bookings.growTo(limit);
    ties.growTo(limit);
  }

  String keyOf(String id) {
    return settings.caseSensitiveIds() ? Names.tidy(id) : Names.key(id);
  }

  int findPerson(String id) {
    return people.ids.find(keyOf(id));
  }

  boolean isInWindow(int entry) {
    long time = collaborations.time(entry);
    return time == Collaborations.UNDATED || time >= windowStart;
  }

  void forEachFact(Consumer<Change> action) {
    action.accept(settings.asChange());
    collaborations.forEach(entry -> action.accept(fact(entry, collaborations.participants(entry))));
    for (int person = 0; person < people.ids.limit(); person++) {
      for (int i = 0; i < skills.count(person); i++) {
        action.accept(skillFact(person, skills.skillAt(person, i)));
      }
    }
    people.described.stream().forEach(person -> action.accept(description(person)));
    for (int person = 0; person < people.ids.limit(); person++) {
      bookings.of(person).forEach(action);
    }
  }

  long hashOfSharedWork(int[] group) {
    IntSet members = new IntOpenHashSet(group);
    return entriesSharedBy(members).mapToLong(entry -> hashAmong(members, entry)).sum();
  }

  private long hashAmong(IntSet members, int entry) {
    int[] participants = collaborations.participants(entry);
    long hash = settings.splitWeight() ? participants.length : 0;
    for (int person : participants) {
      hash += members.contains(person) ? HashCommon.murmurHash3(person + 1L) : 0;
    }
    hash = HashCommon.murmurHash3(hash) + collaborations.weight(entry);
    hash = HashCommon.murmurHash3(hash) + collaborations.time(entry);
    return HashCommon.murmurHash3(collaborations.isPostdated(entry) ? ~hash : hash);
  }

  Optional<Change.Collaborate> lastTogether(int[] group) {
    IntSet members = new IntOpenHashSet(group);
    return entriesSharedBy(members)
        .filter(
            entry ->
                collaborations.time(entry) != Collaborations.UNDATED
                    && !collaborations.isPostdated(entry))
        .min(this::newestFirst)
        .map(entry -> factAmong(members, entry));
  }

  private Stream<Integer> entriesSharedBy(IntSet members) {
    IntSet shared = new IntOpenHashSet();
    // Whatever two of them share is on the list of one who is not the busiest.
    int[] byCount = members.toIntArray();
    IntArrays.quickSort(
        byCount, (a, b) -> Integer.compare(collaborations.countOf(a), collaborations.countOf(b)));
    for (int place = 0; place < byCount.length - 1; place++) {
      for (int i = 0; i < collaborations.countOf(byCount[place]); i++) {
        int entry = collaborations.entryOf(byCount[place], i);
        for (int other : collaborations.participants(entry)) {
          if (other != byCount[place] && members.contains(other)) {
            shared.add(entry);
          }
        }
      }
    }
    return shared
        .intStream()
        .filter(entry -> collaborations.weight(entry) > 0 && isInWindow(entry))
        .boxed();
  }

  private int newestFirst(int entry, int other) {
    int byTime = Long.compare(collaborations.time(other), collaborations.time(entry));
    return byTime != 0 ? byTime : collaborations.id(entry).compareTo(collaborations.id(other));
  }

  private Change.Collaborate factAmong(IntSet members, int entry) {
    return fact(
        entry,
        Arrays.stream(collaborations.participants(entry)).filter(members::contains).toArray());
  }

  Change.Collaborate fact(int entry, int[] participants) {
    long time = collaborations.time(entry);
    String[] ids = new String[participants.length];
    Arrays.setAll(ids, i -> people.ids.spelling(participants[i]));
    Arrays.sort(ids);
    return new Change.Collaborate(
        collaborations.id(entry),
        Arrays.asList(ids),
        collaborations.weight(entry),
        time == Collaborations.UNDATED ? null : time,
        collaborations.isPostdated(entry));
  }

  Change.SetSkill skillFact(int person, int skill) {
    return new Change.SetSkill(
        people.ids.spelling(person), skills.names.spelling(skill), skills.level(person, skill));
  }

  Change.Describe description(int person) {
    return new Change.Describe(
        people.ids.spelling(person),
        people.names.get(person),
        !people.away.get(person),
        people.costs[person],
        attributes.asGiven(person),
        people.capacity(person) == Amounts.ONE ? null : people.capacity(person));
  }
}
