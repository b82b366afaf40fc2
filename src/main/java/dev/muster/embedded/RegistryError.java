package dev.muster.embedded;

/** A refusal with one of the error codes of Confluent's Schema Registry API. */
final class RegistryError extends RuntimeException {
  private static final long serialVersionUID = 1L;

  /** A five-digit code starts with its HTTP status. */
  enum Code {
    BAD_REQUEST(400),
    FORBIDDEN(403),
    SUBJECT_NOT_FOUND(40401),
    VERSION_NOT_FOUND(40402),
    SCHEMA_NOT_FOUND(40403),
    SUBJECT_SOFT_DELETED(40404),
    SUBJECT_NOT_SOFT_DELETED(40405),
    VERSION_SOFT_DELETED(40406),
    VERSION_NOT_SOFT_DELETED(40407),
    COMPATIBILITY_NOT_CONFIGURED(40408),
    INCOMPATIBLE_SCHEMA(409),
    TOO_LARGE(413),
    UNSUPPORTED_MEDIA_TYPE(415),
    INVALID_SCHEMA(42201),
    INVALID_VERSION(42202),
    INVALID_COMPATIBILITY(42203),
    INVALID_SUBJECT(42208),
    STORE_FAILED(50001),
    STARTING(503);

    final int number;

    Code(int number) {
      this.number = number;
    }
  }

  private final Code code;

  RegistryError(Code code, String message) {
    super(message);
    this.code = code;
  }

  int number() {
    return code.number;
  }

  int status() {
    return code.number > 999 ? code.number / 100 : code.number;
  }
}
