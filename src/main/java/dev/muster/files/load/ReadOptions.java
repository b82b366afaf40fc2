package dev.muster.files.load;

import dev.muster.avro.NetworkSettings;
import dev.muster.files.value.DateOrder;
import dev.muster.files.value.DecimalMark;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** What to do where a file does not speak for itself. Null leaves a choice to the file. */
public final class ReadOptions implements Cloneable {
  /** What a table can hold. */
  public enum TableKind {
    TIES,
    COLLABORATIONS,
    MEMBERSHIPS,
    SKILLS,
    MATRIX,
    PEOPLE,
    BOOKINGS,
    /** The names behind the ids in other tables. */
    LOOKUP,
    /** Nothing that should be loaded. */
    SKIP;

    public String label() {
      return name().toLowerCase(Locale.ROOT);
    }
  }

  /** What to do with a list that has every tie in both directions. */
  public enum BothDirections {
    ONCE,
    ADD
  }

  public static final int DEFAULT_GIT_DAYS = 7;

  @Nullable NetworkSettings settings;
  public @Nullable TableKind kind;
  public List<KindChoice> kinds = List.of();
  public List<ColumnChoice> columns = List.of();

  /** Whether {@link #kind} was given for this very table, and so holds whatever its header says. */
  public boolean kindIsItsOwn;

  /** Whether the files are an export of Muster's, in which every id and attribute is meant. */
  public boolean exact;

  boolean skipBadRows;
  @Nullable Charset encoding;
  public @Nullable DateOrder dateOrder;
  public @Nullable DecimalMark decimalMark;
  public @Nullable String listSeparator;
  public @Nullable Integer maxLevel;
  public @Nullable BothDirections bothDirections;
  public @Nullable Path venueSkills;
  public int gitDays = DEFAULT_GIT_DAYS;
  @Nullable Integer maxUnpackedMib;

  /** Settings to send first. They win over any in the files. */
  public ReadOptions settings(@Nullable NetworkSettings settings) {
    this.settings = settings;
    return this;
  }

  /** Puts the settings that were given as options over a file's. */
  void overrule(NetworkSettings ofFile) {
    for (int field = 0;
        settings != null && field < settings.getSchema().getFields().size();
        field++) {
      if (settings.get(field) != null) {
        ofFile.put(field, settings.get(field));
      }
    }
  }

  /** Each as {@code KIND} or {@code FILE=KIND}. */
  public ReadOptions kinds(List<String> kinds) {
    return choose(kinds.stream().map(KindChoice::parse).toList(), columns);
  }

  public ReadOptions choose(List<KindChoice> kinds, List<ColumnChoice> columns) {
    this.kinds = kinds;
    this.columns = columns;
    return this;
  }

  /** The options for one file or sheet: without the choices that name another. */
  public ReadOptions forTable(String name) {
    ReadOptions own = copy();
    own.columns = columns.stream().filter(choice -> names(choice.table(), name)).toList();
    kinds.stream()
        .filter(choice -> names(choice.table(), name))
        .max(Comparator.comparingInt(choice -> choice.table().length()))
        .ifPresent(
            choice -> {
              own.kind = choice.kind();
              own.kindIsItsOwn = !choice.table().isEmpty();
            });
    return own;
  }

  /** Whether a choice's table is this one: by the end of its path, its workbook or its sheet. */
  public static boolean names(String table, String name) {
    return table.isEmpty()
        || Pattern.compile("(^|[/\\\\]|, sheet )" + Pattern.quote(table) + "($|, sheet )")
            .matcher(name)
            .find();
  }

  public ReadOptions copy() {
    try {
      return (ReadOptions) super.clone();
    } catch (CloneNotSupportedException e) {
      throw new AssertionError(e);
    }
  }

  /** Each as {@code [file:]role=heading} or {@code [file:]role=number}. */
  public ReadOptions columns(List<String> columns) {
    this.columns = columns.stream().map(ColumnChoice::parse).toList();
    return this;
  }

  public ReadOptions skipBadRows(boolean skipBadRows) {
    this.skipBadRows = skipBadRows;
    return this;
  }

  public ReadOptions encoding(@Nullable Charset encoding) {
    this.encoding = encoding;
    return this;
  }

  public ReadOptions dateOrder(@Nullable DateOrder dateOrder) {
    this.dateOrder = dateOrder;
    return this;
  }

  public ReadOptions decimalMark(@Nullable DecimalMark decimalMark) {
    this.decimalMark = decimalMark;
    return this;
  }

  public ReadOptions listSeparator(@Nullable String listSeparator) {
    require(listSeparator == null || !listSeparator.isEmpty(), "--list-separator cannot be empty");
    this.listSeparator = listSeparator;
    return this;
  }

  public ReadOptions maxLevel(@Nullable Integer maxLevel) {
    require(maxLevel == null || maxLevel > 0, "--max-level must be at least 1");
    this.maxLevel = maxLevel;
    return this;
  }

  public ReadOptions bothDirections(@Nullable BothDirections bothDirections) {
    this.bothDirections = bothDirections;
    return this;
  }

  /** A table of venues and the skills that publishing there implies. */
  public ReadOptions venueSkills(@Nullable Path venueSkills) {
    this.venueSkills = venueSkills;
    return this;
  }

  /** How close two people's changes to one file must be to count as working together. */
  public ReadOptions gitDays(int gitDays) {
    require(gitDays >= 0, "--git-days cannot be negative");
    this.gitDays = gitDays;
    return this;
  }

  public ReadOptions maxUnpackedMib(@Nullable Integer maxUnpackedMib) {
    require(maxUnpackedMib == null || maxUnpackedMib > 0, "--max-unpacked must be at least 1");
    this.maxUnpackedMib = maxUnpackedMib;
    return this;
  }

  private static void require(boolean condition, String message) {
    if (!condition) {
      throw new LoadException(message);
    }
  }
}
