package dev.muster.stream.host;

import dev.muster.engine.Engine;
import dev.muster.network.Change;
import dev.muster.network.FactLog;
import dev.muster.network.RefusedChangeException;
import dev.muster.stream.store.FailureCause;
import dev.muster.stream.store.JournalEntry;
import dev.muster.stream.store.NetworkProgress;
import dev.muster.stream.store.RawRecord;
import dev.muster.stream.store.ReplicaAddress;
import dev.muster.stream.store.SourceRecord;
import dev.muster.stream.store.StoreSection;
import dev.muster.stream.store.StoredFacts;
import dev.muster.stream.task.InstanceLimits;
import dev.muster.stream.task.PartitionContext;
import dev.muster.wire.Events;
import dev.muster.wire.Json;
import dev.muster.wire.LookupAnswers;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.apache.avro.specific.SpecificRecord;
import org.apache.kafka.common.config.ConfigException;
import org.apache.kafka.common.utils.Utils;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** One replica of one network: its engine, what is stored of it, and the work that it has left. */
final class NetworkHost implements JournalEntry.EntryVisitor {
  private static final Logger LOG = LoggerFactory.getLogger(NetworkHost.class);

  private final NetworkContext network;
  private final Engine engine;
  private final NetworkProgress progress;
  private final StoredFacts facts;
  private final Replicas replicas;
  private final IncomingCopy incoming;
  private final SolveQueue solves;
  private final WatchHandler watches;
  private final RequestRouter requests;
  private final PendingQuestions waiting;
  private final StatusPublisher status;
  private long lastEvent;
  private int watchCount;
  private int watchesHeld;
  private boolean outdated;

  NetworkHost(String name, PartitionContext partition) {
    network = NetworkContext.empty(name, partition);
    engine = network.engine();
    progress = network.progress();
    progress.partitions = partition.instance().partitions();
    StoreSection factSection = StoreSection.of(partition.facts(), name);
    replicas = new Replicas(network, factSection);
    incoming = new IncomingCopy(network, factSection);
    facts = new StoredFacts(factSection.observed(replicas::factWritten));
    solves = new SolveQueue(network);
    watches = new WatchHandler(network, solves);
    requests =
        new RequestRouter(
            network,
            replicas,
            solves,
            List.of(
                new TeamRequestHandler(network, watches, this::apply),
                new PlanRequestHandler(network, solves, this::apply)));
    waiting = new PendingQuestions(network, this::answer, this::refuse);
    status = new StatusPublisher(network, () -> reports().status());
    engine.network().logTo(facts);
  }

  void restore() {
    progress.restore();
    checkPlace();
    if (!incoming.isUnderWay()) {
      engine.network().logTo(FactLog.NONE);
      facts.restore(engine::apply, this::readImage);
      engine.network().logTo(facts);
    }
    engine.resumeAt(progress.version);
    replicas.restore();
    requests.watches().forEach(StoredWatches::restore);
    watchCount = requests.watchCount();
    waiting.restore();
    account();
    LOG.info(
        "Network {} is restored at version {}, with {} people",
        network.name(),
        engine.version(),
        engine.network().knownCount());
  }

  @Override
  public void event(JournalEntry.Event event) {
    Change change = event.change();
    if (change == null) {
      passOver(event.source());
      return;
    }
    Optional<String> refusal = whyNoRoomFor(change);
    if (refusal.isPresent()) {
      reject(event, new FailureCause(RefusedChangeException.class.getName(), refusal.get()));
      return;
    }
    try {
      reach(event.source());
      network
          .partition()
          .metrics()
          .eventApplied(event.source().position().getTopic(), apply(change));
    } catch (RefusedChangeException refused) {
      reject(event, FailureCause.of(refused));
    }
  }

  @Override
  public void rejection(JournalEntry.Rejection rejection) {
    network
        .outbox()
        .deadLetter(rejection.source().position(), rejection.original(), rejection.cause());
    if (rejection.isEvent()) {
      passOver(rejection.source());
    }
  }

  @Override
  public void ask(JournalEntry.Ask ask) {
    waiting.add(ask);
  }

  @Override
  public void look(JournalEntry.Look look) {
    waiting.add(look);
  }

  @Override
  public void copy(JournalEntry.Copy copy) {
    progress.state = NetworkProgress.CopyState.FURTHER;
    Optional<ErasedPerson> erased = ErasedPerson.by(copy.change(), engine.network());
    engine.apply(copy.change());
    engine.resumeAt(copy.version());
    record(erased);
  }

  @Override
  public void fill(JournalEntry.Fill fill) {
    outdated = incoming.fill(fill);
  }

  @Override
  public void endWatch(JournalEntry.EndWatch end) {
    watches.end(end.id());
  }

  @Override
  public void reset() {
    waiting.removeAll(
        ask ->
            network
                .outbox()
                .journal(
                    ReplicaAddress.firstCopy(network.name()),
                    new JournalEntry.Ask(ask.source(), ask.request(), ask.warnings(), true)));
    watches.requests().forEach(request -> watches.end(request.getId()));
    incoming.startClearing();
    outdated = true;
  }

  /**
   * Disposes of an entry that fails again and again.
   *
   * @param asDeadLetter the entry's own bytes, for one that stands for no input
   */
  void setAside(JournalEntry entry, JournalEntry.Rejection asDeadLetter) {
    if (entry instanceof JournalEntry.Event event) {
      reject(event, asDeadLetter.cause());
    } else if (entry instanceof JournalEntry.Question question) {
      network.partition().metrics().setAside();
      refuse(question, "Muster could not take this in: " + asDeadLetter.cause().message());
    } else if (progress.state == NetworkProgress.CopyState.FIRST) {
      rejection(asDeadLetter);
    } else {
      // A replica that skipped a change would give wrong answers.
      throw new IllegalStateException(
          "a replica of "
              + network.name()
              + " cannot follow the first copy: "
              + asDeadLetter.cause().message());
    }
  }

  /** Answers a question that has just come, if nothing stands in its way. */
  void afterEntry() {
    waiting.serveNewest();
    solves.startNew();
    account();
  }

  /** Does a slice of the work that is left. */
  void tick() {
    solves.tick();
    status.tick(lastEvent);
    waiting.serve(solves::startNew);
    requests.watches().forEach(kind -> kind.tick(lastEvent));
    solves.startNew();
    replicas.tick();
    incoming.tick();
    account();
  }

  boolean hasWork() {
    return progress.statusDue
        || requests.watches().stream().anyMatch(StoredWatches::hasWork)
        || !waiting.isEmpty()
        || solves.hasWork()
        || replicas.hasWork()
        || incoming.hasWork();
  }

  /** Whether nothing is stored, as when someone asks a network that does not exist. */
  boolean isBlank() {
    return progress.isBlank() && requests.watchCount() == 0;
  }

  /** Whether the stores were changed past the engine, so that the host must be built again. */
  boolean isOutdated() {
    return outdated;
  }

  /** Removes the last trace of a blank network. */
  void forget() {
    network.partition().steps().run(progress::clear);
  }

  /** Only between steps, when the engine matches its progress. */
  void offerImage() {
    if (!isBlank() && !incoming.isUnderWay()) {
      PartitionContext partition = network.partition();
      partition
          .instance()
          .images()
          .offer(partition.number(), network.name(), progress.mark(), engine::transfer);
    }
  }

  private boolean readImage() {
    PartitionContext partition = network.partition();
    boolean read =
        partition
            .instance()
            .images()
            .take(partition.number(), network.name(), progress.mark(), engine::transfer);
    if (read) {
      LOG.info("Network {} is read from its image", network.name());
    }
    return read;
  }

  void close() {
    solves.close();
    network.partition().metrics().watchesHeld(-watchesHeld);
    network.account().close();
  }

  private void checkPlace() {
    int partitions = network.partition().instance().partitions();
    boolean misplaced =
        progress.state == NetworkProgress.CopyState.FIRST
            && ReplicaAddress.firstCopy(network.name()).partition(partitions)
                != network.partition().number();
    if (misplaced || (progress.partitions != 0 && progress.partitions != partitions)) {
      throw new ConfigException(
          "the journal has "
              + partitions
              + " partitions, and network "
              + network.name()
              + " was stored when it had "
              + (progress.partitions == 0 ? "another number" : progress.partitions)
              + ". Their number cannot change; see 'Reset' in docs/operations.md");
    }
    progress.partitions = partitions;
  }

  private Optional<String> whyNoRoomFor(Change change) {
    InstanceLimits.Account account = network.account();
    return account
        .whyNotGrow(engine.network().growthOf(change))
        .or(
            () ->
                change instanceof Change.Configure settings
                    ? account.whyNotCopyTo(replicas.addedBy(settings))
                    : Optional.empty());
  }

  /** On the first copy: applies a change, stores it and passes it on to the other replicas. */
  private boolean apply(Change change) {
    Optional<ErasedPerson> erased = ErasedPerson.by(change, engine.network());
    boolean changed = engine.apply(change);
    progress.statusDue = true;
    record(erased);
    replicas.follow(change).forEach(waiting::add);
    return changed;
  }

  private void record(Optional<ErasedPerson> erased) {
    facts.flush();
    progress.version = engine.version();
    progress.save();
    lastEvent = network.outbox().now();
    erased.ifPresent(
        person -> {
          requests.watches().forEach(kind -> kind.erase(person));
          replicas.erase(person);
          waiting.rewrite(ask -> requests.without(person, ask), solves::cancel);
          solves.erase(person);
        });
  }

  private void reject(JournalEntry.Event event, FailureCause cause) {
    RawRecord original = event.original();
    Change change = event.change();
    if (original == null && change != null) {
      SpecificRecord record = Events.toRecord(network.name(), change);
      original =
          new RawRecord(
              Utils.utf8(Events.keyOf(record)), Utils.utf8(Json.write(record)), List.of());
    }
    if (original != null) {
      rejection(new JournalEntry.Rejection(event.source(), original, cause, true));
    }
  }

  /** Moves past an event that is not applied, so that nobody waits for it. */
  private void passOver(SourceRecord source) {
    if (network.account().whyNotExist().isEmpty()) {
      reach(source);
      progress.save();
    }
  }

  private void reach(SourceRecord source) {
    progress.reach(source.position());
    progress.statusDue = true;
  }

  /** Brings the limits, the metrics and the status up to date with what the network holds. */
  private void account() {
    long bytes = 0;
    int held = 0;
    for (StoredWatches kind : requests.watches()) {
      bytes += StoredWatches.HEAP_FACTOR * kind.storedBytes();
      held += kind.count();
    }
    if (!isBlank()) {
      network.account().update(bytes + InstanceLimits.sizeOf(engine.network()));
    }
    if (held != watchesHeld) {
      network.partition().metrics().watchesHeld(held - watchesHeld);
      watchesHeld = held;
    }
    if (requests.watchCount() != watchCount && progress.state == NetworkProgress.CopyState.FIRST) {
      watchCount = requests.watchCount();
      progress.statusDue = true;
      network.partition().steps().run(progress::save);
    }
  }

  private void answer(PendingQuestions.Turn turn) {
    if (turn.question() instanceof JournalEntry.Look look) {
      ReplyWriter.reply(network.partition(), look, reports());
      turn.end().run();
    } else {
      requests.answer(turn);
    }
  }

  private void refuse(JournalEntry.Question question, String why) {
    if (question instanceof JournalEntry.Look look) {
      ReplyWriter.fail(network.partition(), look, why);
    } else {
      requests.refuse((JournalEntry.Ask) question, why);
    }
  }

  private LookupAnswers reports() {
    network.repair();
    return new LookupAnswers(
        network.name(),
        engine,
        progress.positions(),
        requests.watchCount(),
        () -> Stream.concat(watches.requests(), replicas.watches()));
  }
}
