package dev.muster.support;

import dev.muster.network.Change;
import dev.muster.network.FactLog;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** Keeps facts as a store would. */
public final class MemoryLog implements FactLog {
  private final Map<String, Change> facts = new TreeMap<>();

  @Override
  public void put(FactKind kind, String key, Change fact) {
    facts.put(List.of(FactKind.values()).indexOf(kind) + key, fact);
  }

  @Override
  public void remove(FactKind kind, String key) {
    facts.remove(List.of(FactKind.values()).indexOf(kind) + key);
  }

  public List<Change> facts() {
    return List.copyOf(facts.values());
  }
}
