package dev.muster.layers;

import dev.muster.network.Amounts;
import it.unimi.dsi.fastutil.ints.IntArrays;
import org.jspecify.annotations.Nullable;

/** A connected piece of a layer or, until it is settled, a group that may turn out to be one. */
final class Block {
  int[] people = IntArrays.EMPTY_ARRAY;

  /** The ties inside it, and the border ties that it holds. */
  long weight;

  /** Null until the block is known to be level, and again once it has to be solved anew. */
  @Nullable Level level;

  /** Its place among the blocks of its level. */
  int index;

  /** The first of its people's ids, once its level has been read in order. */
  String firstKey = "";

  boolean isSettled() {
    return level != null;
  }

  int compareLoad(Block other) {
    return Amounts.compareDensities(weight, people.length, other.weight, other.people.length);
  }
}
