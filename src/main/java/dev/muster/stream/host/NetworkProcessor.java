package dev.muster.stream.host;

import dev.muster.avro.Position;
import dev.muster.stream.store.FailureCause;
import dev.muster.stream.store.JournalEntry;
import dev.muster.stream.store.JournalFormat;
import dev.muster.stream.store.RawRecord;
import dev.muster.stream.store.ReplicaAddress;
import dev.muster.stream.store.SeenRecords;
import dev.muster.stream.store.SourceRecord;
import dev.muster.stream.store.StoreSection;
import dev.muster.stream.store.ValueReader;
import dev.muster.stream.task.AtomicSteps;
import dev.muster.stream.task.Initializer;
import dev.muster.stream.task.InstanceContext;
import dev.muster.stream.task.OutgoingRecord;
import dev.muster.stream.task.PartitionContext;
import dev.muster.stream.task.ResultExpiries;
import dev.muster.stream.task.SolvingTimeLimit;
import java.time.Duration;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.apache.kafka.streams.processor.Cancellable;
import org.apache.kafka.streams.processor.PunctuationType;
import org.apache.kafka.streams.processor.api.Processor;
import org.apache.kafka.streams.processor.api.ProcessorContext;
import org.apache.kafka.streams.processor.api.Record;
import org.apache.kafka.streams.processor.api.RecordMetadata;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * Hosts the networks of one journal partition.
 *
 * <p>The stores hold the facts. Ties and layers are an index in memory, built from the stores or
 * their image when the task starts and dropped when it closes, so an aborted transaction leaves no
 * trace in it.
 */
public final class NetworkProcessor
    implements Processor<ReplicaAddress, byte[], byte[], OutgoingRecord> {
  private static final Logger LOG = LoggerFactory.getLogger(NetworkProcessor.class);
  private static final Duration TICK = Duration.ofMillis(10);

  private final InstanceContext instance;
  private final Map<String, NetworkHost> hosts = new HashMap<>();

  /** The networks with work left, in the order in which they get their turn. */
  private final Set<String> busy = new LinkedHashSet<>();

  private ProcessorContext<byte[], OutgoingRecord> context;
  private PartitionContext partition;
  private SeenRecords seen;
  private boolean started;

  /** Set from the start of work on a host until it succeeds, or the host has been built again. */
  private boolean working;

  private boolean warnedOfRepeats;
  private @Nullable Cancellable ticker;
  private @Nullable Cancellable sweeper;

  public NetworkProcessor(InstanceContext instance) {
    this.instance = instance;
  }

  @Initializer
  @Override
  public void init(ProcessorContext<byte[], OutgoingRecord> taskContext) {
    // Kafka Streams revives a task with the same processor, also after a start that failed.
    close();
    context = taskContext;
    partition = PartitionContext.of(context, instance);
    started = true;
    instance.limits().setHeld(partition.number(), true);
    seen = new SeenRecords(partition.work());
    StoreSection.networks(partition.work()).forEach(this::restore);
    ResultExpiries expiries = partition.expiries();
    sweeper =
        context.schedule(
            expiries.interval(),
            PunctuationType.WALL_CLOCK_TIME,
            now -> partition.steps().run(expiries::sweep));
  }

  @Override
  public void process(Record<ReplicaAddress, byte[]> record) {
    RecordMetadata metadata = context.recordMetadata().orElseThrow();
    SourceRecord place =
        new SourceRecord(
            new Position(metadata.topic(), metadata.partition(), metadata.offset()),
            0,
            record.timestamp());
    JournalEntry entry = read(place, record.value());
    SourceRecord source = identity(record.key(), entry, place);
    if (seen.contains(source)) {
      warnOfRepeats(source);
      return;
    }
    String network = record.key().network();
    boolean done = false;
    while (!done) {
      done =
          attempt(
              network,
              host ->
                  partition
                      .steps()
                      .run(
                          source,
                          () -> {
                            entry.accept(host);
                            seen.add(source);
                          },
                          cause -> {
                            host.setAside(
                                entry,
                                new JournalEntry.Rejection(
                                    place, rawOf(record.value()), cause, false));
                            seen.add(source);
                          }));
    }
    attempt(network, NetworkHost::afterEntry);
  }

  @Override
  public void close() {
    if (started) {
      started = false;
      instance.limits().setHeld(partition.number(), false);
    }
    if (!working) {
      hosts.values().forEach(NetworkHost::offerImage);
    }
    List.copyOf(hosts.keySet()).forEach(this::retire);
    Stream.of(ticker, sweeper).filter(Objects::nonNull).forEach(Cancellable::cancel);
    ticker = null;
    sweeper = null;
  }

  /** An entry of a later release stops the stream. One that no release wrote is a dead letter. */
  private static JournalEntry read(SourceRecord place, byte[] value) {
    try {
      return JournalFormat.entry(value);
    } catch (ValueReader.UnknownFormatException e) {
      throw e;
    } catch (RuntimeException e) {
      return new JournalEntry.Rejection(place, rawOf(value), FailureCause.of(e), false);
    }
  }

  private static RawRecord rawOf(byte[] value) {
    return new RawRecord(null, value, List.of());
  }

  /**
   * An input is known by its own place. What replicas send each other is known by the journal's.
   */
  private static SourceRecord identity(
      ReplicaAddress address, JournalEntry entry, SourceRecord place) {
    SourceRecord source = entry.source();
    boolean passedOn =
        address.replica() > 0 || (entry instanceof JournalEntry.Ask ask && ask.returned());
    return source == null || source.timestamp() < 0 || passedOn ? place : source;
  }

  private void warnOfRepeats(SourceRecord source) {
    if (!warnedOfRepeats) {
      warnedOfRepeats = true;
      LOG.warn(
          "{} is being read again, as after the consumer group's offsets were lost; what was applied before is skipped",
          source.position().getTopic());
    }
  }

  /** Says whether the work succeeded. If not, the network has been built again from the stores. */
  private boolean attempt(String network, Consumer<NetworkHost> work) {
    try {
      if (!withHost(network, work)) {
        restore(network);
      }
      return true;
    } catch (AtomicSteps.StepFailedException e) {
      LOG.error(
          "A step failed on network {}, which is built again from its stores",
          network,
          e.getCause());
      restore(network);
      return false;
    }
  }

  /** Says whether the host still matches the stores. */
  private boolean withHost(String network, Consumer<NetworkHost> work) {
    NetworkHost host = hosts.computeIfAbsent(network, name -> new NetworkHost(name, partition));
    working = true;
    work.accept(host);
    working = false;
    if (host.hasWork()) {
      wake(network);
    } else if (host.isBlank()) {
      host.forget();
      retire(network);
    }
    return !host.isOutdated();
  }

  private void restore(String network) {
    // First, so that the heap never holds the network twice.
    retire(network);
    NetworkHost host = new NetworkHost(network, partition);
    hosts.put(network, host);
    working = true;
    host.restore();
    working = false;
    wake(network);
  }

  private void retire(String network) {
    busy.remove(network);
    Optional.ofNullable(hosts.remove(network)).ifPresent(NetworkHost::close);
  }

  /** Ticks only while there is work, since each tick costs a commit. */
  private void wake(String network) {
    busy.add(network);
    if (ticker == null) {
      ticker = context.schedule(TICK, PunctuationType.WALL_CLOCK_TIME, now -> tick());
    }
  }

  private void tick() {
    SolvingTimeLimit limit = partition.timeLimit();
    limit.renew();
    for (String network : List.copyOf(busy)) {
      if (limit.isSpent()) {
        break;
      }
      busy.remove(network);
      attempt(network, NetworkHost::tick);
    }
    // Requests that arrive before the next tick have a slice of their own.
    limit.renew();
    if (busy.isEmpty() && ticker != null) {
      ticker.cancel();
      ticker = null;
    }
  }
}
