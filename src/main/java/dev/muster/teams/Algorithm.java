package dev.muster.teams;

import java.util.Locale;

/** The ways to form a team. */
public enum Algorithm {
  BEST,
  DENSEST_ALK,
  ENHANCED_DENSE,
  PARTIAL_TRIMMED_DENSE,
  COMPLETE_TRIMMED_DENSE,
  MIN_DIAMETER,
  MIN_STEINER;

  /** The name in requests and results, such as {@code densest-alk}. */
  public String label() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }
}
