package dev.muster.cli;

/** Ends a command with one line on standard error and an exit status. */
final class Failure extends RuntimeException {
  private static final long serialVersionUID = 1L;

  private final int status;

  private Failure(int status, String message) {
    super(message);
    this.status = status;
  }

  static Failure of(String message) {
    return new Failure(Exit.FAILED, message);
  }

  static Failure wrongInput(String message) {
    return new Failure(Exit.WRONG_INPUT, message);
  }

  int status() {
    return status;
  }
}
