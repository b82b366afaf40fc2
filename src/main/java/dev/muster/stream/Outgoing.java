package dev.muster.stream;

import org.jspecify.annotations.Nullable;

/** An encoded value on its way out of a processor; a null value is a tombstone. */
final class Outgoing {
  enum Route {
    JOURNAL,
    RESULT,
    STATUS,
    REPLY,
    DEAD_LETTER
  }

  private final Route route;
  private final byte @Nullable [] value;

  Outgoing(Route route, byte @Nullable [] value) {
    this.route = route;
    this.value = value;
  }

  Route route() {
    return route;
  }

  byte @Nullable [] value() {
    return value;
  }
}
