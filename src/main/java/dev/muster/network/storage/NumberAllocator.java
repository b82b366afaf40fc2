package dev.muster.network.storage;

import it.unimi.dsi.fastutil.ints.IntArrayList;

/** Hands out small numbers and takes them back, so that arrays indexed by them stay compact. */
public final class NumberAllocator {
  private final IntArrayList free = new IntArrayList();
  private int limit;

  public NumberAllocator() {}

  public NumberAllocator(NumberAllocator original) {
    free.addAll(original.free);
    limit = original.limit;
  }

  public void transfer(Image image) {
    int[] numbers = image.integers(free.toIntArray());
    free.clear();
    free.addElements(0, numbers);
    limit = image.integer(limit);
  }

  public int take() {
    return free.isEmpty() ? limit++ : free.popInt();
  }

  public void release(int slot) {
    free.add(slot);
  }

  /** One more than the highest number ever handed out. */
  public int limit() {
    return limit;
  }

  public int used() {
    return limit - free.size();
  }

  /** The next array length. A quarter more, since at millions of entries doubling wastes most. */
  public static int grown(int length) {
    return length + (length >> 2) + 16;
  }
}
