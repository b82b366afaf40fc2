package dev.muster.network;

/** A well-formed change that this network cannot take. The network is left as it was. */
public final class RefusedChangeException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  RefusedChangeException(String message) {
    super(message);
  }
}
