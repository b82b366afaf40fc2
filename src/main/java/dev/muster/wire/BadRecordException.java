package dev.muster.wire;

/** A record that breaks the contract. The message names the field and the cause. */
public final class BadRecordException extends IllegalArgumentException {
  private static final long serialVersionUID = 1L;

  public BadRecordException(String message) {
    super(message);
  }
}
