package dev.muster.files.staffing;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.muster.avro.Booking;
import dev.muster.files.value.FormulaEscaping;
import dev.muster.network.Amounts;
import dev.muster.network.BookingKind;
import dev.muster.network.Days;
import dev.muster.wire.Topics;
import java.io.IOException;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.UUID;
import org.apache.commons.csv.CSVFormat;

/** Writes bookings for a spreadsheet or a calendar. Their days have no zone in either. */
public final class BookingFiles {
  private static final int LINE_BYTES = 75;

  private static final DateTimeFormatter DAY = DateTimeFormatter.BASIC_ISO_DATE;
  private static final DateTimeFormatter STAMP =
      DateTimeFormatter.ofPattern("uuuuMMdd'T'HHmmss'Z'").withZone(ZoneOffset.UTC);

  private BookingFiles() {}

  /** The table that {@code muster load} reads. A cell that looks like a formula is kept as text. */
  public static void writeCsv(List<Booking> bookings, Appendable out) throws IOException {
    CSVFormat.DEFAULT.printRecord(
        out, "person", "project", "start", "end", "share", "kind", "role", "id");
    for (Booking booking : bookings) {
      CSVFormat.DEFAULT.printRecord(
          out,
          FormulaEscaping.defuse(booking.getPerson()),
          FormulaEscaping.defuse(Objects.toString(booking.getProject(), "")),
          booking.getStart(),
          booking.getEnd(),
          Amounts.text(booking.getShare()),
          booking.getKind(),
          FormulaEscaping.defuse(Objects.toString(booking.getRole(), "")),
          FormulaEscaping.defuse(booking.getId()));
    }
  }

  /** An iCalendar file (RFC 5545) with one all-day event for each booking. */
  public static void writeCalendar(List<Booking> bookings, Instant now, Appendable out)
      throws IOException {
    write(List.of("BEGIN:VCALENDAR", "VERSION:2.0", "PRODID:-//Muster//Bookings//EN"), out);
    for (Booking booking : bookings) {
      write(event(booking, now), out);
    }
    write(List.of("END:VCALENDAR"), out);
  }

  /** A share as people say it, such as 50%. */
  public static String percent(double share) {
    return Amounts.text(Math.round(share * 1000) / 10.0) + "%";
  }

  private static List<String> event(Booking booking, Instant now) {
    // The same booking keeps its UID, so importing the file again updates it.
    String key = Topics.key(booking.getNetwork(), booking.getId());
    LocalDate end = booking.getEnd();
    boolean open = end == null || !end.isBefore(Days.LAST_DATE);
    boolean tentative = booking.getKind().equals(BookingKind.TENTATIVE.label());
    List<String> lines = new ArrayList<>();
    lines.add("BEGIN:VEVENT");
    lines.add("UID:" + UUID.nameUUIDFromBytes(key.getBytes(UTF_8)));
    lines.add("DTSTAMP:" + STAMP.format(now));
    lines.add("DTSTART;VALUE=DATE:" + DAY.format(booking.getStart()));
    // DTEND is the first day after. An event without one lasts a day, so an open one repeats.
    lines.add(open ? "RRULE:FREQ=DAILY" : "DTEND;VALUE=DATE:" + DAY.format(end.plusDays(1)));
    lines.add("SUMMARY:" + escaped(summary(booking)));
    lines.add("STATUS:" + (tentative ? "TENTATIVE" : "CONFIRMED"));
    lines.add("END:VEVENT");
    return lines;
  }

  private static String summary(Booking booking) {
    boolean leave = booking.getKind().equals(BookingKind.LEAVE.label());
    List<String> details = new ArrayList<>();
    if (leave && booking.getProject() != null) {
      details.add(booking.getProject());
    }
    if (booking.getRole() != null) {
      details.add(booking.getRole());
    }
    if (!leave && booking.getShare() < 1) {
      details.add(percent(booking.getShare()));
    }
    return booking.getPerson()
        + ": "
        + (leave ? "leave" : Objects.toString(booking.getProject(), "booked"))
        + (details.isEmpty() ? "" : " (" + String.join(", ", details) + ")");
  }

  private static String escaped(String text) {
    return text.replaceAll("[\\\\;,]", "\\\\$0").replaceAll("[\\p{Cc}\\p{Zl}\\p{Zp}]", " ");
  }

  /** Folds at 75 bytes, as the standard asks; ical4j's writer counts characters instead. */
  private static void write(List<String> lines, Appendable out) throws IOException {
    for (String line : lines) {
      int used = 0;
      for (int codePoint : line.codePoints().toArray()) {
        String character = Character.toString(codePoint);
        int bytes = character.getBytes(UTF_8).length;
        if (used + bytes > LINE_BYTES) {
          out.append("\r\n ");
          used = 1;
        }
        out.append(character);
        used += bytes;
      }
      out.append("\r\n");
    }
  }
}
