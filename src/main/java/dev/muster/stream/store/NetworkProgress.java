package dev.muster.stream.store;

import dev.muster.avro.Position;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.apache.kafka.common.TopicPartition;

/** How far a network has got: its version, and the last event from each input partition. */
public final class NetworkProgress {
  private final StoreSection section;
  private final Map<TopicPartition, Position> positions = new HashMap<>();
  private boolean saved;

  public long version;

  /** What a partition holds of a network. */
  public enum CopyState {
    FIRST,
    FURTHER,
    FILLING,
    CLEARING
  }

  /** Each state is stored as its place in this list. */
  private static final List<CopyState> STORED_STATES =
      List.of(CopyState.FIRST, CopyState.FURTHER, CopyState.FILLING, CopyState.CLEARING);

  public CopyState state = CopyState.FIRST;

  /** How many partitions the journal had when this was saved; 0 if that is not known. */
  public int partitions;

  /** Something has happened since the last status was published. */
  public boolean statusDue;

  public NetworkProgress(StoreSection section) {
    this.section = section;
  }

  public void restore() {
    section.forEach(
        stored -> {
          saved = true;
          version = stored.number();
          state = STORED_STATES.get(stored.integer());
          statusDue = stored.flag();
          stored.list(ValueReader::position).forEach(this::reach);
          partitions = stored.format() == 1 ? 0 : stored.integer();
        });
  }

  public void save() {
    saved = true;
    section.put(
        "",
        new ValueWriter()
            .number(version)
            .number(STORED_STATES.indexOf(state))
            .flag(statusDue)
            .list(positions.values(), ValueWriter::position)
            .number(partitions));
  }

  /** The same for two states of a network only if the same events have led to them. */
  public byte[] mark() {
    return new ValueWriter().number(version).list(positions(), ValueWriter::position).done();
  }

  public void clear() {
    if (saved) {
      section.remove("");
    }
    saved = false;
    version = 0;
    state = CopyState.FIRST;
    statusDue = false;
    positions.clear();
  }

  public boolean isBlank() {
    return state == CopyState.FIRST && version == 0 && positions.isEmpty();
  }

  public void reach(Position position) {
    positions.put(partitionOf(position), position);
  }

  public boolean hasReached(List<Position> wanted) {
    return wanted.stream()
        .allMatch(
            position -> {
              Position reached = positions.get(partitionOf(position));
              return reached != null && reached.getOffset() >= position.getOffset();
            });
  }

  public List<Position> positions() {
    return positions.values().stream()
        .sorted(Comparator.comparing(Position::getTopic).thenComparing(Position::getPartition))
        .toList();
  }

  private static TopicPartition partitionOf(Position position) {
    return new TopicPartition(position.getTopic(), position.getPartition());
  }
}
