package dev.muster.wire.registry;

/**
 * The registry did not do what was asked, for a reason that may pass: it is down, overloaded, or
 * refuses something that its administrator can allow. The record at hand is not at fault.
 */
public final class RegistryUnavailableException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  public RegistryUnavailableException(String message) {
    super(message);
  }

  public RegistryUnavailableException(String message, Throwable cause) {
    super(message, cause);
  }
}
