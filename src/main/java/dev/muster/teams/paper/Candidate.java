package dev.muster.teams.paper;

/** Someone who might join a group. The most strongly tied to it sort first, then by id. */
record Candidate(int person, String key, long pull) implements Comparable<Candidate> {
  @Override
  public int compareTo(Candidate other) {
    return pull != other.pull ? Long.compare(other.pull, pull) : key.compareTo(other.key);
  }
}
