package dev.muster.stream.store;

import dev.muster.network.Change;
import dev.muster.network.FactLog;
import java.nio.charset.StandardCharsets;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Base64;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** One network's facts in the store. Writes are held back until their change has been applied. */
public final class StoredFacts implements FactLog {
  private static final int HASH_BYTES = 15;

  private record Write(FactKind kind, String key, @Nullable Change fact) {}

  private final Map<FactKind, StoreSection> sections = new EnumMap<>(FactKind.class);
  private final List<Write> writes = new ArrayList<>();
  private final MessageDigest digest;

  public StoredFacts(StoreSection network) {
    for (FactKind kind : FactKind.values()) {
      sections.put(kind, network.child(code(kind)));
    }
    try {
      digest = MessageDigest.getInstance("SHA-256");
    } catch (NoSuchAlgorithmException e) {
      throw new IllegalStateException("Every Java platform has SHA-256", e);
    }
  }

  @Override
  public void put(FactKind kind, String key, Change fact) {
    writes.add(new Write(kind, key, fact));
  }

  @Override
  public void remove(FactKind kind, String key) {
    writes.add(new Write(kind, key, null));
  }

  public void flush() {
    for (Write write : writes) {
      StoreSection section = section(write.kind);
      String key =
          write.kind == FactKind.COLLABORATION || write.kind == FactKind.SETTINGS
              ? write.key
              : hash(write.key);
      if (write.fact == null) {
        section.remove(key);
      } else {
        ValueWriter value = new ValueWriter();
        ChangeFormat.write(value, write.fact);
        section.put(key, value);
      }
    }
    writes.clear();
  }

  /**
   * Rebuilds the network.
   *
   * @param readImage reads an image of the collaborations and skills, and says whether there was
   *     one
   */
  public void restore(Consumer<Change> apply, BooleanSupplier readImage) {
    forEach(EnumSet.of(FactKind.SETTINGS), apply);

    Set<FactKind> rest = EnumSet.complementOf(EnumSet.of(FactKind.SETTINGS));
    if (readImage.getAsBoolean()) {
      rest.removeAll(EnumSet.of(FactKind.COLLABORATION, FactKind.SKILL));
    }
    BatchPipeline.<Change>pass(action -> forEach(rest, action), apply);
  }

  private void forEach(Set<FactKind> kinds, Consumer<Change> action) {
    for (FactKind kind : kinds) {
      section(kind).forEach(value -> action.accept(ChangeFormat.read(value)));
    }
  }

  private StoreSection section(FactKind kind) {
    return Objects.requireNonNull(sections.get(kind));
  }

  /** A tombstone keeps its key for a while, so a key must not spell an erased person's name. */
  private String hash(String key) {
    return Base64.getUrlEncoder()
        .encodeToString(
            Arrays.copyOf(digest.digest(key.getBytes(StandardCharsets.UTF_8)), HASH_BYTES));
  }

  private static String code(FactKind kind) {
    return switch (kind) {
      case SETTINGS -> "s";
      case COLLABORATION -> "c";
      case SKILL -> "k";
      case PERSON -> "p";
      case BOOKING -> "b";
      case PERSON_SPELLING -> "pw";
      case SKILL_SPELLING -> "kw";
    };
  }
}
