package dev.muster.network;

import dev.muster.network.storage.Image;
import dev.muster.network.storage.NameDirectory;
import dev.muster.network.storage.SharedRows;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntArrays;
import it.unimi.dsi.fastutil.ints.IntList;
import it.unimi.dsi.fastutil.ints.IntLists;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** Who has which skill at which level. Each skill lists its eligible holders first. */
final class Skills {
  private static final int STRIDE = 3;
  private static final int LEVEL = 1;
  private static final int INDEX = 2;

  final NameDirectory names;
  private final List<IntArrayList> holders = new ArrayList<>();
  private final IntArrayList eligibleHolders = new IntArrayList();

  /** For each person, triples of (skill, level, index among its holders). */
  private int[][] held = {};

  /** A bit for each of a person's skills, modulo 64, which spares most searches reading a row. */
  private long[] marks = {};

  private final SharedRows sharedHeld = new SharedRows();
  private final SharedRows sharedHolders = new SharedRows();
  private long holdings;

  Skills() {
    names = new NameDirectory();
  }

  Skills(Skills original) {
    names = new NameDirectory(original.names);
    holders.addAll(original.holders);
    original.sharedHolders.shareFirst(holders.size());
    eligibleHolders.addAll(original.eligibleHolders);
    held = original.sharedHeld.share(original.held);
    marks = original.marks.clone();
  }

  void transfer(Image image) {
    names.transfer(image);
    for (int skill = 0; skill < names.limit(); skill++) {
      if (image.isBeingRead()) {
        addEmptyList();
      }
      holders.set(skill, IntArrayList.wrap(image.integers(holders.get(skill).toIntArray())));
      eligibleHolders.set(skill, image.integer(eligibleHolders.getInt(skill)));
    }
    held = image.rows(held);
    marks = image.numbers(marks);
    holdings = image.number(holdings);
  }

  void growTo(int people) {
    int before = held.length;
    held = Arrays.copyOf(held, people);
    Arrays.fill(held, before, people, IntArrays.EMPTY_ARRAY);
    marks = Arrays.copyOf(marks, people);
  }

  int define(String key, String spelling) {
    int skill = names.add(key, spelling);
    if (skill == holders.size()) {
      addEmptyList();
    }
    return skill;
  }

  private void addEmptyList() {
    holders.add(new IntArrayList());
    eligibleHolders.add(0);
  }

  int count(int person) {
    return held[person].length / STRIDE;
  }

  int skillAt(int person, int index) {
    return held[person][STRIDE * index];
  }

  int level(int person, int skill) {
    int at = offset(person, skill);
    return at < 0 ? 0 : held[person][at + LEVEL];
  }

  boolean holds(int person, int skill) {
    return names.limit() <= Long.SIZE ? isMarked(person, skill) : offset(person, skill) >= 0;
  }

  IntList eligibleHolders(int skill) {
    return IntLists.unmodifiable(holders.get(skill).subList(0, eligibleHolders.getInt(skill)));
  }

  boolean isUnused(int skill) {
    return holders.get(skill).isEmpty();
  }

  void grant(int person, int skill, int level, boolean eligible) {
    int at = offset(person, skill);
    if (at < 0) {
      at = held[person].length;
      held[person] = Arrays.copyOf(held[person], at + STRIDE);
      held[person][at] = skill;
      held[person][at + INDEX] = holders.get(skill).size();
      ownHolders(skill).add(person);
      holdings++;
      marks[person] |= 1L << skill;
      place(person, at, eligible);
    }
    sharedHeld.own(held, person)[at + LEVEL] = level;
  }

  void revoke(int person, int skill) {
    int at = offset(person, skill);
    place(person, at, false);
    IntArrayList list = ownHolders(skill);
    move(person, at, list.size() - 1);
    list.popInt();
    holdings--;
    int last = held[person].length - STRIDE;
    System.arraycopy(held[person], last, held[person], at, STRIDE);
    held[person] = Arrays.copyOf(held[person], last);
    marks[person] = 0;
    for (int kept = 0; kept < last; kept += STRIDE) {
      marks[person] |= 1L << held[person][kept];
    }
  }

  void setEligible(int person, boolean eligible) {
    for (int at = 0; at < held[person].length; at += STRIDE) {
      place(person, at, eligible);
    }
  }

  long bytes() {
    return holdings * HeapEstimate.SKILL + 2 * names.bytes();
  }

  private IntArrayList ownHolders(int skill) {
    if (sharedHolders.mustCopy(skill)) {
      holders.set(skill, holders.get(skill).clone());
    }
    return holders.get(skill);
  }

  private void place(int person, int at, boolean eligible) {
    int skill = held[person][at];
    int boundary = eligibleHolders.getInt(skill);
    boolean wasEligible = held[person][at + INDEX] < boundary;
    if (eligible != wasEligible) {
      move(person, at, eligible ? boundary : boundary - 1);
      eligibleHolders.set(skill, eligible ? boundary + 1 : boundary - 1);
    }
  }

  private void move(int person, int at, int to) {
    int skill = held[person][at];
    int from = held[person][at + INDEX];
    IntArrayList list = ownHolders(skill);
    int displaced = list.set(to, person);
    list.set(from, displaced);
    sharedHeld.own(held, displaced)[offset(displaced, skill) + INDEX] = from;
    sharedHeld.own(held, person)[at + INDEX] = to;
  }

  private boolean isMarked(int person, int skill) {
    return (marks[person] & (1L << skill)) != 0;
  }

  private int offset(int person, int skill) {
    if (!isMarked(person, skill)) {
      return -1;
    }
    int[] list = held[person];
    for (int at = 0; at < list.length; at += STRIDE) {
      if (list[at] == skill) {
        return at;
      }
    }
    return -1;
  }
}
