package dev.muster.network;

import dev.muster.network.storage.Image;
import dev.muster.network.storage.NameDirectory;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * One graph of people: the read-only view that layers and solvers work on, and the one door through
 * which it changes.
 *
 * <p>People, skills and ties are small numbers that depend on arrival order and are reused. An
 * answer must therefore break ties with {@link #compareIds}, and never by number or by position in
 * a list. Weights and costs are thousandths and levels millionths ({@link Amounts}). Only eligible
 * people have ties or appear as holders.
 */
public final class Network {
  private final List<GraphListener> listeners = new ArrayList<>();
  private final NetworkTables tables;
  private final People people;
  private final Skills skills;
  private final Ties ties;

  /** Null in a snapshot. */
  private final @Nullable NetworkEditor editor;

  public Network() {
    this(null);
  }

  private Network(@Nullable NetworkTables snapshot) {
    GraphListener broadcast = new Broadcast(listeners);
    tables = snapshot == null ? new NetworkTables(broadcast) : snapshot;
    editor = snapshot == null ? new NetworkEditor(tables, broadcast) : null;
    people = tables.people;
    skills = tables.skills;
    ties = tables.ties;
  }

  /** The network as it stands, which later changes do not touch and many threads may read. */
  public Network snapshot() {
    return editor == null ? this : new Network(new NetworkTables(tables));
  }

  /**
   * Applies a change and says whether it changed anything.
   *
   * @throws RefusedChangeException if the network cannot take it
   */
  public boolean apply(Change change) {
    return change.accept(editor());
  }

  /**
   * Writes or reads an image, which stands for the collaborations and the skills. It is read after
   * the settings have been applied, and before any other fact.
   */
  public void transfer(Image image) {
    tables.transfer(image);
    if (image.isBeingRead()) {
      editor().graph.resume();
    }
  }

  /** Sends the facts of all later changes to the log. */
  public void logTo(FactLog log) {
    editor().log = log;
  }

  public void listen(GraphListener listener) {
    if (editor != null) {
      listeners.add(listener);
    }
  }

  /** Lists changes that build this network from an empty one. */
  public void forEachFact(Consumer<Change> action) {
    tables.forEachFact(action);
  }

  public Settings settings() {
    return tables.settings;
  }

  /** About how much of the heap this network and its layers take. */
  public long estimatedBytes() {
    return new HeapEstimate(tables).total() + editor().graph.timeline.bytes();
  }

  /**
   * About the most that a change can add to {@link #estimatedBytes}; 0 for a removal or a setting.
   */
  public long growthOf(Change change) {
    return change.accept(new HeapEstimate(tables));
  }

  public int collaborationCount() {
    return tables.collaborations.size();
  }

  /** One more than the highest person number: the length of an array indexed by person. */
  public int personLimit() {
    return people.ids.limit();
  }

  /** Everyone who is named anywhere, eligible or not. */
  public int knownCount() {
    return people.ids.size();
  }

  public int eligibleCount() {
    return people.eligibleCount;
  }

  public OptionalInt findPerson(String id) {
    return present(tables.findPerson(id));
  }

  /** The numbers of those of the ids that this network knows. */
  public IntStream findPeople(Stream<String> ids) {
    return ids.flatMapToInt(id -> findPerson(id).stream());
  }

  /** The form in which this network compares person ids. */
  public String keyOf(String id) {
    return tables.keyOf(id);
  }

  public boolean exists(int person) {
    return people.ids.contains(person);
  }

  /** Whether a person can be in a team: they exist, are available and have collaborated enough. */
  public boolean isEligible(int person) {
    return people.eligible[person];
  }

  public boolean isAvailable(int person) {
    return !people.away.get(person);
  }

  /** The id as it was spelled. */
  public String id(int person) {
    return people.ids.spelling(person);
  }

  /** The id as it is compared. */
  public String key(int person) {
    return people.ids.key(person);
  }

  /** The hash of {@link #key}. */
  public int hash(int person) {
    return people.ids.hash(person);
  }

  /** The one order of people that does not depend on the order of events. */
  public int compareIds(int person, int other) {
    return key(person).compareTo(key(other));
  }

  public @Nullable String name(int person) {
    return people.names.get(person);
  }

  public long cost(int person) {
    return people.costs[person];
  }

  /** The part of a full week that a person works, in thousandths. */
  public int capacity(int person) {
    return people.capacity(person);
  }

  public Attributes attributes() {
    return tables.attributes;
  }

  public Bookings bookings() {
    return tables.bookings;
  }

  /** A hash of all that the ties among these people rest on, apart from settings and fading. */
  public long hashOfSharedWork(int... group) {
    return tables.hashOfSharedWork(group);
  }

  /**
   * The newest collaboration that ties two or more of these people, has a time and is not
   * postdated. It has only them as its participants, and its weight as it was given.
   */
  public Optional<Change.Collaborate> lastTogether(int... group) {
    return tables.lastTogether(group);
  }

  /** Under one half-life, this rises by one each time that weights fade by a step. */
  public long fadingStep() {
    return tables.fadingStep;
  }

  /** How many of a person's collaborations lie in the window. */
  public int collaborations(int person) {
    return people.collaborations[person];
  }

  /** The summed weight of those collaborations, each as it counts towards one tie. */
  public long activity(int person) {
    return people.activity[person];
  }

  public int tieCount() {
    return ties.count();
  }

  /** One more than the highest tie number: the length of an array indexed by tie. */
  public int tieLimit() {
    return ties.limit();
  }

  public int degree(int person) {
    return ties.degree(person);
  }

  /** The person at the other end of a person's tie; {@code index} is below their degree. */
  public int colleague(int person, int index) {
    return ties.other(person, index);
  }

  /** The number of that tie, which is the same from both ends. */
  public int tie(int person, int index) {
    return ties.tie(person, index);
  }

  public long weight(int person, int index) {
    return ties.weight(ties.tie(person, index));
  }

  public long weightOf(int tie) {
    return ties.weight(tie);
  }

  /** Zero without a tie. Scans the shorter of the two lists. */
  public long weightBetween(int person, int other) {
    return ties.weightBetween(person, other);
  }

  /** One more than the highest skill number. An unused number has no holders. */
  public int skillLimit() {
    return skills.names.limit();
  }

  public OptionalInt findSkill(String name) {
    return present(skills.names.find(Names.key(name)));
  }

  public String skillName(int skill) {
    return skills.names.spelling(skill);
  }

  /** A view of the eligible holders, in no particular order, valid until the next change. */
  public IntList holders(int skill) {
    return skills.eligibleHolders(skill);
  }

  /** Zero if the person lacks the skill. */
  public int level(int person, int skill) {
    return skills.level(person, skill);
  }

  /** Whether the level is above zero, which is quicker to tell than what it is. */
  public boolean holds(int person, int skill) {
    return skills.holds(person, skill);
  }

  public int skillCount(int person) {
    return skills.count(person);
  }

  public int skillAt(int person, int index) {
    return skills.skillAt(person, index);
  }

  private NetworkEditor editor() {
    return Objects.requireNonNull(editor, "a snapshot is only for reading");
  }

  static OptionalInt present(int number) {
    return number == NameDirectory.NONE ? OptionalInt.empty() : OptionalInt.of(number);
  }

  private record Broadcast(List<GraphListener> listeners) implements GraphListener {
    @Override
    public void tieChanged(int person, int other, int tie, long oldWeight, long newWeight) {
      for (GraphListener listener : listeners) {
        listener.tieChanged(person, other, tie, oldWeight, newWeight);
      }
    }

    @Override
    public void personChanged(int person) {
      for (GraphListener listener : listeners) {
        listener.personChanged(person);
      }
    }

    @Override
    public void bookingChanged(int person, Days days) {
      for (GraphListener listener : listeners) {
        listener.bookingChanged(person, days);
      }
    }

    @Override
    public void spellingChanged() {
      listeners.forEach(GraphListener::spellingChanged);
    }
  }
}
