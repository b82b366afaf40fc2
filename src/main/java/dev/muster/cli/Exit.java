package dev.muster.cli;

/** Exit statuses. */
final class Exit {
  static final int DONE = 0;
  static final int FAILED = 1;
  static final int WRONG_INPUT = 2;
  static final int NO_TEAM = 3;

  private Exit() {}
}
