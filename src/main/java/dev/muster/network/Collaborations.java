package dev.muster.network;

import dev.muster.network.storage.Image;
import dev.muster.network.storage.NumberAllocator;
import dev.muster.network.storage.SharedRows;
import it.unimi.dsi.fastutil.bytes.ByteArrays;
import it.unimi.dsi.fastutil.ints.IntArrays;
import it.unimi.dsi.fastutil.objects.Object2IntOpenCustomHashMap;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.BitSet;
import java.util.function.IntConsumer;

/** Every collaboration, as columns, with an index by id and one by person. */
final class Collaborations {
  static final int NONE = -1;
  static final long UNDATED = Long.MIN_VALUE;

  private final Object2IntOpenCustomHashMap<byte[]> byId =
      new Object2IntOpenCustomHashMap<>(ByteArrays.HASH_STRATEGY);
  private final NumberAllocator slots;
  private final SharedRows shared = new SharedRows();
  private final BitSet postdated = new BitSet();
  private byte[][] ids = {};
  private int[][] participants = {};
  private int[] weights = {};
  private long[] times = {};

  private int[][] byPerson = {};
  private int[] joined = {};

  private long bytes;

  Collaborations() {
    slots = new NumberAllocator();
    byId.defaultReturnValue(NONE);
  }

  /** A snapshot, which has no index by id. */
  Collaborations(Collaborations original) {
    slots = new NumberAllocator(original.slots);
    postdated.or(original.postdated);
    ids = original.ids.clone();
    participants = original.participants.clone();
    weights = original.weights.clone();
    times = original.times.clone();
    byPerson = original.shared.share(original.byPerson);
    joined = original.joined.clone();
  }

  void transfer(Image image) {
    slots.transfer(image);
    image.bits(postdated);
    ids = image.each(ids, ByteArrays.EMPTY_ARRAY, image::bytes);
    participants = image.rows(participants);
    weights = image.integers(weights);
    times = image.numbers(times);
    byPerson = image.rows(byPerson);
    joined = image.integers(joined);
    bytes = image.number(bytes);
    if (image.isBeingRead()) {
      byId.ensureCapacity(size());
      forEach(entry -> byId.put(ids[entry], entry));
    }
  }

  void growTo(int people) {
    int before = byPerson.length;
    byPerson = Arrays.copyOf(byPerson, people);
    Arrays.fill(byPerson, before, people, IntArrays.EMPTY_ARRAY);
    joined = Arrays.copyOf(joined, people);
  }

  int find(String id) {
    return byId.getInt(id.getBytes(StandardCharsets.UTF_8));
  }

  /** Gives the id to a new entry. An older entry stays readable until it is removed. */
  int add(String id, int[] people, long weight, long time, boolean isPostdated) {
    int entry = slots.take();
    if (entry == ids.length) {
      ids = Arrays.copyOf(ids, NumberAllocator.grown(entry));
      participants = Arrays.copyOf(participants, ids.length);
      weights = Arrays.copyOf(weights, ids.length);
      times = Arrays.copyOf(times, ids.length);
    }
    ids[entry] = id.getBytes(StandardCharsets.UTF_8);
    participants[entry] = people;
    weights[entry] = Math.toIntExact(weight);
    times[entry] = time;
    postdated.set(entry, isPostdated);
    byId.put(ids[entry], entry);
    for (int person : people) {
      int count = joined[person]++;
      if (count == byPerson[person].length) {
        byPerson[person] = Arrays.copyOf(byPerson[person], count + (count >> 2) + 2);
      }
      shared.own(byPerson, person)[count] = entry;
    }
    bytes += bytesOf(entry);
    return entry;
  }

  void remove(int entry) {
    bytes -= bytesOf(entry);
    byId.remove(ids[entry], entry);
    for (int person : participants[entry]) {
      int[] list = shared.own(byPerson, person);
      int last = --joined[person];
      int at = last;
      while (list[at] != entry) {
        at--;
      }
      list[at] = list[last];
    }
    ids[entry] = ByteArrays.EMPTY_ARRAY;
    participants[entry] = IntArrays.EMPTY_ARRAY;
    slots.release(entry);
  }

  boolean matches(int entry, int[] people, long weight, long time, boolean isPostdated) {
    return weights[entry] == weight
        && times[entry] == time
        && postdated.get(entry) == isPostdated
        && Arrays.equals(participants[entry], people);
  }

  void forEach(IntConsumer action) {
    for (int entry = 0; entry < slots.limit(); entry++) {
      if (participants[entry].length > 0) {
        action.accept(entry);
      }
    }
  }

  String id(int entry) {
    return new String(ids[entry], StandardCharsets.UTF_8);
  }

  /** Sorted by number, and never empty. */
  int[] participants(int entry) {
    return participants[entry];
  }

  long weight(int entry) {
    return weights[entry];
  }

  long time(int entry) {
    return times[entry];
  }

  boolean isPostdated(int entry) {
    return postdated.get(entry);
  }

  int countOf(int person) {
    return joined[person];
  }

  int entryOf(int person, int index) {
    return byPerson[person][index];
  }

  int size() {
    return slots.used();
  }

  long bytes() {
    return bytes;
  }

  private long bytesOf(int entry) {
    return HeapEstimate.COLLABORATION
        + ids[entry].length
        + participants[entry].length * HeapEstimate.PARTICIPANT;
  }
}
