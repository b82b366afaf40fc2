package dev.muster.layers;

/**
 * People of equal load: a whole layer, or one of its blocks. It is a view, valid until the network
 * next changes.
 */
public interface Layer {
  /** The ties among its people and up to denser layers, in thousandths. */
  long weight();

  int size();

  /** A new array of its people, in the order of their ids. */
  int[] people();
}
