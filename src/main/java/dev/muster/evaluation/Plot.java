package dev.muster.evaluation;

/** A picture with a name for its file. */
interface Plot {
  String name();

  /** Whether the data gave it nothing to show. */
  boolean isEmpty();

  Element svg();
}
