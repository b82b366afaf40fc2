package dev.muster.teams;

/** Forms teams on one network. The same content and request always give the same answer. */
public interface Solver {
  Answer solve(Request request);
}
