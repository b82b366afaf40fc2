package dev.muster.network.storage;

import it.unimi.dsi.fastutil.objects.Object2IntOpenHashMap;
import java.util.Arrays;
import java.util.Locale;

/** Numbers names, and keeps the spelling to show for each. */
public final class NameDirectory {
  public static final int NONE = -1;

  /** What a name takes of the heap, apart from its characters. */
  public static final long NAME_BYTES = 100;

  private final Object2IntOpenHashMap<String> numbers;
  private final NumberAllocator slots;
  private String[] keys = {};
  private String[] spellings = {};

  /** Each key's hash, which spares a search that ranks people reading the key. */
  private int[] hashes = {};

  private long characters;

  public NameDirectory() {
    numbers = new Object2IntOpenHashMap<>();
    numbers.defaultReturnValue(NONE);
    slots = new NumberAllocator();
  }

  public NameDirectory(NameDirectory original) {
    numbers = original.numbers.clone();
    slots = new NumberAllocator(original.slots);
    keys = original.keys.clone();
    spellings = original.spellings.clone();
    hashes = original.hashes.clone();
  }

  public void transfer(Image image) {
    slots.transfer(image);
    keys = image.each(keys, "", image::text);
    spellings = image.each(spellings, "", image::text);
    if (image.isBeingRead()) {
      hashes = new int[keys.length];
      numbers.ensureCapacity(size());
      for (int number = 0; number < limit(); number++) {
        if (contains(number)) {
          String key = keys[number];
          put(number, key, key.equals(spellings[number]) ? key : spellings[number]);
        }
      }
    }
  }

  public int find(String key) {
    return numbers.getInt(key);
  }

  public int add(String key, String spelling) {
    int number = slots.take();
    if (number == keys.length) {
      keys = Arrays.copyOf(keys, NumberAllocator.grown(number));
      spellings = Arrays.copyOf(spellings, keys.length);
      hashes = Arrays.copyOf(hashes, keys.length);
    }
    put(number, key, spelling);
    return number;
  }

  private void put(int number, String key, String spelling) {
    keys[number] = key;
    hashes[number] = key.hashCode();
    spellings[number] = spelling;
    numbers.put(key, number);
    characters += key.length();
  }

  /** Adopts the spelling if it reads better than the present one, and says whether it did. */
  public boolean offer(int number, String spelling) {
    if (spelling.equals(spellings[number]) || !readsBetter(spelling, spellings[number])) {
      return false;
    }
    spellings[number] = spelling;
    return true;
  }

  void respell(int number, String spelling) {
    spellings[number] = spelling;
  }

  public void remove(int number) {
    characters -= keys[number].length();
    numbers.removeInt(keys[number]);
    keys[number] = "";
    spellings[number] = "";
    slots.release(number);
  }

  public boolean contains(int number) {
    return !keys[number].isEmpty();
  }

  public String key(int number) {
    return keys[number];
  }

  public int hash(int number) {
    return hashes[number];
  }

  public String spelling(int number) {
    return spellings[number];
  }

  public int size() {
    return slots.used();
  }

  public int limit() {
    return slots.limit();
  }

  public long bytes() {
    return size() * NAME_BYTES + 2 * characters;
  }

  /** Ranks spellings of one name, so that the one shown does not depend on arrival order. */
  private static boolean readsBetter(String spelling, String than) {
    int byCase = Integer.compare(caseRank(spelling), caseRank(than));
    return byCase != 0 ? byCase < 0 : spelling.compareTo(than) < 0;
  }

  private static int caseRank(String spelling) {
    if (spelling.equals(spelling.toLowerCase(Locale.ROOT))) {
      return 2;
    }
    return spelling.equals(spelling.toUpperCase(Locale.ROOT)) ? 1 : 0;
  }
}
