package dev.muster.wire;

import dev.muster.network.Names;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** The limits on input, and the checks that name them. */
public final class Limits {
  public static final int RECORD_BYTES = 1 << 20;
  public static final int PARTICIPANTS = 1_000;
  public static final long WEIGHT = 1_000_000;
  public static final int ID_LENGTH = 256;
  static final int REQUIREMENTS = 100;
  static final int ALTERNATIVES = 10;
  static final int POSITIONS = 1_000;
  static final int REPLICAS = 1_000;
  static final long SUM = 1_000_000_000_000L;

  private static final int QUOTE_LENGTH = 60;
  private static final int NETWORK_LENGTH = 64;

  private Limits() {}

  public static boolean isNetwork(String name) {
    for (int i = 0; i < name.length(); i++) {
      char c = name.charAt(i);
      if ((c < 'a' || c > 'z') && (c < '0' || c > '9') && c != '.' && c != '_' && c != '-') {
        return false;
      }
    }
    return !name.isEmpty() && name.length() <= NETWORK_LENGTH;
  }

  public static String network(@Nullable String name) {
    if (name == null || !isNetwork(name)) {
      throw new BadRecordException(
          "network must be 1 to 64 of a-z 0-9 . _ -, not " + quote(String.valueOf(name)));
    }
    return name;
  }

  public static void recordSize(int bytes) {
    if (bytes > RECORD_BYTES) {
      throw new BadRecordException(
          "the record has " + grouped(bytes) + " bytes, and the limit is 1 MiB");
    }
  }

  /** Checks an id that is compared exactly. */
  static String id(String field, @Nullable String id) {
    if (id == null || id.isBlank()) {
      throw new BadRecordException(field + " is empty");
    }
    return text(field, id);
  }

  /** Checks and tidies the name of a person or skill. */
  static String name(String field, @Nullable String name) {
    return id(field, name == null ? null : Names.tidy(name));
  }

  static String text(String field, String text) {
    if (text.length() > ID_LENGTH) {
      count("characters in " + field, text.codePointCount(0, text.length()), ID_LENGTH);
    }
    for (int i = 0; i < text.length(); i += Character.charCount(text.codePointAt(i))) {
      // Half a pair has no UTF-8 form, so it would not come back from a store as it went in.
      if (Character.isSurrogate(text.charAt(i)) && Character.isBmpCodePoint(text.codePointAt(i))) {
        throw new BadRecordException(field + " is not valid Unicode");
      }
    }
    return text;
  }

  static void count(String things, long count, long limit) {
    if (count > limit) {
      throw new BadRecordException(
          grouped(count) + " " + things + " are too many: the limit is " + grouped(limit));
    }
  }

  static double number(String field, double value, long least, long most) {
    if (!(value >= (double) least && value <= (double) most)) {
      String given =
          value == Math.rint(value) && Math.abs(value) < 1e18
              ? Long.toString((long) value)
              : Double.toString(value);
      throw new BadRecordException(
          field + " must be from " + least + " to " + grouped(most) + ", not " + given);
    }
    return value;
  }

  static int whole(String field, int value, int least, int most) {
    return (int) number(field, value, least, most);
  }

  /** A user's text, short enough for a message. */
  static String quote(String text) {
    return "'"
        + (text.length() > QUOTE_LENGTH ? text.substring(0, QUOTE_LENGTH) + "..." : text)
        + "'";
  }

  private static String grouped(long number) {
    return String.format(Locale.ROOT, "%,d", number);
  }
}
