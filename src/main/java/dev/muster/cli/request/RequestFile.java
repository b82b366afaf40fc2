package dev.muster.cli.request;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.databind.JsonNode;
import dev.muster.cli.output.CommandFailure;
import dev.muster.files.formats.JsonLines;
import dev.muster.files.load.LoadException;
import dev.muster.files.load.ReadOptions;
import dev.muster.files.load.TextFile;
import dev.muster.wire.Json;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Pattern;
import org.apache.commons.io.ByteOrderMark;
import org.apache.commons.io.input.BOMInputStream;

/**
 * The requests in a file: JSON Lines, in which a bad line spoils no other, or else an array or
 * objects that span lines. JSON Lines are read as they come, so a program can converse over a pipe.
 */
public final class RequestFile implements AutoCloseable {
  /** The text of one request, and the line on which it starts. */
  record RequestText(int line, String json) {}

  private static final Pattern OPENS_A_DOCUMENT = Pattern.compile("\\s*(\\{|\\[|\\[\\s*\\{.*)\\s*");

  private final String name;
  private final BufferedReader lines;
  private final Deque<RequestText> readAhead = new ArrayDeque<>();
  private int line;
  private boolean started;

  private RequestFile(String name, BufferedReader lines) {
    this.name = name;
    this.lines = lines;
  }

  /** Opens a file, or standard input for {@code -}. */
  public static RequestFile open(Path file) throws IOException {
    if (file.toString().equals("-")) {
      return new RequestFile("standard input", unicode(System.in));
    } else if (!Files.isReadable(file) || Files.isDirectory(file)) {
      throw CommandFailure.unreadable(file);
    } else if (!Files.isRegularFile(file)) {
      return new RequestFile(file.toString(), unicode(Files.newInputStream(file)));
    }
    try {
      Charset charset = TextFile.of(file, new ReadOptions()).charset();
      return new RequestFile(file.toString(), decoded(Files.newInputStream(file), charset));
    } catch (LoadException e) {
      throw notUnicode(file.toString());
    }
  }

  Optional<RequestText> next() throws IOException {
    if (!readAhead.isEmpty()) {
      return Optional.of(readAhead.remove());
    }
    Optional<RequestText> next = nextLine();
    if (!started && next.isPresent()) {
      started = true;
      if (mayStartDocument(next.get().json())) {
        readRest(next.get());
        return Optional.ofNullable(readAhead.poll());
      }
    }
    return next;
  }

  /** Whether more can be read without waiting. */
  boolean isReady() throws IOException {
    return !readAhead.isEmpty() || lines.ready();
  }

  @Override
  public void close() throws IOException {
    lines.close();
  }

  private Optional<RequestText> nextLine() throws IOException {
    try {
      for (String text = lines.readLine(); text != null; text = lines.readLine()) {
        line++;
        // Files that were joined have a byte-order mark in the middle too.
        String json = text.startsWith("\uFEFF") ? text.substring(1) : text;
        if (JsonLines.holdsJson(json)) {
          return Optional.of(new RequestText(line, json));
        }
      }
      return Optional.empty();
    } catch (CharacterCodingException e) {
      throw notUnicode(name);
    }
  }

  private static boolean mayStartDocument(String first) throws IOException {
    try {
      Json.MAPPER.readTree(first);
    } catch (JsonProcessingException e) {
      if (e.getOriginalMessage().contains("end-of-input")) {
        return true;
      }
    }
    return OPENS_A_DOCUMENT.matcher(first).matches();
  }

  /** Takes the rest as one document, or line by line if the first line was merely broken. */
  private void readRest(RequestText first) throws IOException {
    List<RequestText> rest = new ArrayList<>();
    StringBuilder document = new StringBuilder();
    int reached = 1;
    for (var next = Optional.of(first); next.isPresent(); next = nextLine()) {
      rest.add(next.get());
      document.append("\n".repeat(next.get().line() - reached)).append(next.get().json());
      reached = next.get().line();
    }
    try (JsonParser parser = Json.MAPPER.createParser(document.toString())) {
      for (JsonToken token = parser.nextToken(); token != null; token = parser.nextToken()) {
        if (token != JsonToken.START_ARRAY && token != JsonToken.END_ARRAY) {
          int start = parser.currentTokenLocation().getLineNr();
          readAhead.add(new RequestText(start, String.valueOf(parser.<JsonNode>readValueAsTree())));
        }
      }
    } catch (JsonProcessingException e) {
      if (OPENS_A_DOCUMENT.matcher(first.json()).matches()) {
        int at = e.getLocation() == null ? first.line() : e.getLocation().getLineNr();
        throw CommandFailure.wrongInput(
            name + ", line " + at + ": not valid JSON: " + Json.causeOf(e));
      }
      readAhead.clear();
      readAhead.addAll(rest);
    }
  }

  /** A pipe cannot be read twice, so only a byte-order mark can tell its encoding. */
  private static BufferedReader unicode(InputStream pipe) throws IOException {
    BOMInputStream in =
        BOMInputStream.builder()
            .setInputStream(pipe)
            .setByteOrderMarks(ByteOrderMark.UTF_8, ByteOrderMark.UTF_16LE, ByteOrderMark.UTF_16BE)
            .get();
    return decoded(
        in, Charset.forName(Objects.requireNonNullElse(in.getBOMCharsetName(), "UTF-8")));
  }

  private static BufferedReader decoded(InputStream in, Charset charset) {
    return new BufferedReader(new InputStreamReader(in, charset.newDecoder()));
  }

  private static CommandFailure notUnicode(String name) {
    return CommandFailure.wrongInput(name + " is not UTF-8 text; save it as UTF-8");
  }
}
