package dev.muster.files;

import java.io.IOException;
import java.util.List;

/** Tells from a file's first bytes which reader it needs. A reader's libraries load on its use. */
final class Formats {
  private Formats() {}

  /**
   * Returns the file's parts: one, or a workbook's sheets.
   *
   * @param edgeList whether rows of names without a header may be taken for ties
   */
  static List<Part> recognise(
      Source source, ReadOptions options, Findings findings, boolean edgeList) throws IOException {
    Text text = new Text(source, Encodings.of(source, options, findings));
    return List.of(Tables.recognise(Delimited.readings(text, text.head()), options, edgeList));
  }
}
