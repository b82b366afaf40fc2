package dev.muster.stream;

import dev.muster.avro.Position;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.apache.kafka.common.TopicPartition;

/** How far a network has got: its version, and the last event from each input partition. */
final class Progress {
  private final Shelf shelf;
  private final Map<TopicPartition, Position> positions = new HashMap<>();

  long version;

  /** This partition holds a copy, and the primary is elsewhere. */
  boolean isCopy;

  /** Something has happened since the last status was published. */
  boolean statusDue;

  Progress(Shelf shelf) {
    this.shelf = shelf;
  }

  void restore() {
    shelf.forEach(
        stored -> {
          version = stored.number();
          isCopy = stored.flag();
          statusDue = stored.flag();
          stored.list(Unpacker::position).forEach(this::reach);
        });
  }

  void save() {
    shelf.put(
        "",
        new Packer()
            .number(version)
            .flag(isCopy)
            .flag(statusDue)
            .list(positions.values(), Packer::position));
  }

  void clear() {
    shelf.clear();
  }

  void reach(Position position) {
    positions.put(partitionOf(position), position);
  }

  boolean hasReached(List<Position> wanted) {
    return wanted.stream()
        .allMatch(
            position -> {
              Position reached = positions.get(partitionOf(position));
              return reached != null && reached.getOffset() >= position.getOffset();
            });
  }

  List<Position> positions() {
    return positions.values().stream()
        .sorted(Comparator.comparing(Position::getTopic).thenComparing(Position::getPartition))
        .toList();
  }

  private static TopicPartition partitionOf(Position position) {
    return new TopicPartition(position.getTopic(), position.getPartition());
  }
}
