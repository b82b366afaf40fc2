package dev.muster.files;

/**
 * A file or sheet that holds nothing of a known kind. Inside a folder or workbook it is skipped.
 */
final class UnrecognisedException extends LoadException {
  private static final long serialVersionUID = 1L;

  private final String finding;

  UnrecognisedException(String name, String reason) {
    this(name, reason, "");
  }

  UnrecognisedException(String name, String reason, String advice) {
    super(name + ": " + reason + (advice.isEmpty() ? "" : ". " + advice));
    finding = name + ": " + reason;
  }

  UnrecognisedException(LoadException cause) {
    super(String.valueOf(cause.getMessage()), cause);
    finding = String.valueOf(cause.getMessage());
  }

  String withoutAdvice() {
    return finding;
  }
}
