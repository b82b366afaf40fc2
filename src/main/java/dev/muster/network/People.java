package dev.muster.network;

import dev.muster.network.storage.Image;
import dev.muster.network.storage.NameDirectory;
import it.unimi.dsi.fastutil.ints.Int2ObjectOpenHashMap;
import java.util.Arrays;
import java.util.BitSet;

/** What is known of each person, as columns. */
final class People {
  final NameDirectory ids;

  /** People with a record of their own, who exist even when nothing else names them. */
  final BitSet described = new BitSet();

  final BitSet away = new BitSet();
  final Int2ObjectOpenHashMap<String> names;
  long[] costs = {};

  /** The number and summed weight of each person's collaborations inside the window. */
  int[] collaborations = {};

  long[] activity = {};
  boolean[] eligible = {};
  int eligibleCount;

  /** The thousandths of a full week that each person does not work. */
  private short[] timeOff = {};

  private long nameCharacters;

  People() {
    ids = new NameDirectory();
    names = new Int2ObjectOpenHashMap<>();
  }

  People(People original) {
    ids = new NameDirectory(original.ids);
    described.or(original.described);
    away.or(original.away);
    names = original.names.clone();
    costs = original.costs.clone();
    collaborations = original.collaborations.clone();
    activity = original.activity.clone();
    eligible = original.eligible.clone();
    eligibleCount = original.eligibleCount;
    timeOff = original.timeOff.clone();
  }

  /** Of a person's details, only whether they are away bears on the ties. */
  void transfer(Image image) {
    ids.transfer(image);
    image.bits(away);
    collaborations = image.integers(collaborations);
    activity = image.numbers(activity);
    for (int person = 0; person < ids.limit(); person++) {
      eligible[person] = image.octet((byte) (eligible[person] ? 1 : 0)) == 1;
    }
    eligibleCount = image.integer(eligibleCount);
  }

  void growTo(int people) {
    costs = Arrays.copyOf(costs, people);
    collaborations = Arrays.copyOf(collaborations, people);
    activity = Arrays.copyOf(activity, people);
    eligible = Arrays.copyOf(eligible, people);
    timeOff = Arrays.copyOf(timeOff, people);
  }

  int capacity(int person) {
    return (int) Amounts.ONE - timeOff[person];
  }

  void setCapacity(int person, int capacity) {
    timeOff[person] = (short) (Amounts.ONE - capacity);
  }

  /** An empty name removes it. */
  void setName(int person, String name) {
    String before = name.isEmpty() ? names.remove(person) : names.put(person, name);
    nameCharacters += name.length() - (before == null ? 0 : before.length());
  }

  void clearDetails(int person) {
    described.clear(person);
    away.clear(person);
    setName(person, "");
    costs[person] = 0;
    timeOff[person] = 0;
  }

  long bytes() {
    return ids.size() * HeapEstimate.PERSON
        + ids.bytes()
        + names.size() * NameDirectory.NAME_BYTES
        + nameCharacters;
  }
}
