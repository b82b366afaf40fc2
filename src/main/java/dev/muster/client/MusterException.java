package dev.muster.client;

import org.jspecify.annotations.Nullable;

/** The cluster could not be reached, or did not answer in time. The message says what to do. */
public final class MusterException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  /** Creates an exception with a one-line message, and its cause if there is one. */
  public MusterException(String message, @Nullable Throwable cause) {
    super(message, cause);
  }
}
