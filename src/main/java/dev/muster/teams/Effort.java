package dev.muster.teams;

import java.util.Locale;

/** How many steps {@link Algorithm#BEST} may take. */
public enum Effort {
  QUICK,
  NORMAL,
  THOROUGH;

  /** The name in requests. */
  public String label() {
    return name().toLowerCase(Locale.ROOT);
  }
}
