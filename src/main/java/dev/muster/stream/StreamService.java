package dev.muster.stream;

import dev.muster.stream.store.ValueReader;
import dev.muster.stream.task.InstanceContext;
import dev.muster.stream.task.RetryingCodec;
import dev.muster.stream.task.StallDetector;
import dev.muster.stream.task.StreamMetrics;
import dev.muster.stream.task.Workers;
import dev.muster.wire.registry.AvroCodec;
import java.time.Duration;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Properties;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import org.apache.kafka.clients.admin.Admin;
import org.apache.kafka.common.Metric;
import org.apache.kafka.common.MetricName;
import org.apache.kafka.common.config.ConfigException;
import org.apache.kafka.common.errors.AuthenticationException;
import org.apache.kafka.common.errors.AuthorizationException;
import org.apache.kafka.common.errors.FencedInstanceIdException;
import org.apache.kafka.common.errors.RetriableException;
import org.apache.kafka.common.utils.Utils;
import org.apache.kafka.streams.CloseOptions;
import org.apache.kafka.streams.CloseOptions.GroupMembershipOperation;
import org.apache.kafka.streams.KafkaStreams;
import org.apache.kafka.streams.errors.MissingSourceTopicException;
import org.apache.kafka.streams.errors.StreamsUncaughtExceptionHandler.StreamThreadExceptionResponse;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** One running instance of the topology, and the thread that looks after it. */
public final class StreamService implements AutoCloseable {
  private static final Logger LOG = LoggerFactory.getLogger(StreamService.class);
  private static final Duration CLOSE_TIMEOUT = Duration.ofSeconds(30);
  private static final Duration BEAT = Duration.ofSeconds(1);

  /** While all is well, the broker is asked on one beat in this many. */
  private static final int BEATS_PER_INSPECTION = 10;

  /** A beat that takes this long has waited for the broker, or the process was paused. */
  private static final Duration LATE_BEAT = Duration.ofSeconds(5);

  /** A running instance is never started again for a shorter absence than half of this. */
  private static final Duration LEAST_TOMBSTONE_LIFE = Duration.ofHours(1);

  /** Faults that a new stream thread would only meet again. */
  private static final List<Class<? extends Throwable>> FATAL =
      List.of(
          Error.class,
          AuthenticationException.class,
          AuthorizationException.class,
          ConfigException.class,
          MissingSourceTopicException.class,
          FencedInstanceIdException.class,
          ValueReader.UnknownFormatException.class,
          RetryingCodec.StoppedException.class);

  private final StreamSettings settings;
  private final Admin admin;
  private final InstanceContext instance;
  private final ClusterInspector inspector;
  private final LocalState localState;
  private final CountDownLatch closing = new CountDownLatch(1);
  private final Thread supervisor = new Thread(this::supervise, "muster-supervisor");
  private volatile KafkaStreams streams;
  private volatile @Nullable String failure;
  private volatile @Nullable String waitingFor;
  private volatile boolean inspectSoon;

  private StreamService(
      StreamSettings settings, Admin admin, RetryingCodec codec, StreamMetrics metrics) {
    this.settings = settings;
    this.admin = admin;
    TopicSetup setup = new TopicSetup(admin, settings);
    setup.createMissing();
    setup.checkExisting();
    localState = new LocalState(settings, setup.incarnation());
    inspector = new ClusterInspector(admin, settings);
    instance =
        settings.instanceContext(
            setup.journalPartitions(),
            codec,
            metrics,
            Workers.onThreads(settings.workers()),
            System::nanoTime);
    inspect();
    streams = newStreams();
  }

  /**
   * Creates missing topics and starts the stream. It returns before the networks are restored.
   *
   * @throws SetupException if the broker does not answer, or the topics cannot serve
   * @throws ConfigException if a setting is wrong
   */
  public static StreamService start(Properties properties, StreamMetrics metrics) {
    StreamSettings settings = new StreamSettings(properties);
    RetryingCodec codec =
        new RetryingCodec(new AvroCodec(Utils.propsToMap(properties)), settings.topics(), metrics);
    Admin admin = Admin.create(settings.properties());
    StreamService service;
    try {
      service = new StreamService(settings, admin, codec, metrics);
    } catch (RuntimeException e) {
      admin.close(Duration.ZERO);
      throw e;
    }
    try {
      service.startUnlessOthersRun();
    } catch (RuntimeException e) {
      service.close();
      throw e;
    }
    service.supervisor.setDaemon(true);
    service.supervisor.start();
    return service;
  }

  /** Whether this instance's networks are restored, so that requests are answered. */
  public boolean isReady() {
    return whyNotReady().isEmpty();
  }

  public Optional<String> whyNotReady() {
    return whyNotLive()
        .or(() -> Optional.ofNullable(waitingFor))
        .or(
            () ->
                instance.codec().outage().map(cause -> "waiting for the schema registry: " + cause))
        .or(() -> instance.stalls().stall().map(stall -> "no progress: " + stall.cause()))
        .or(
            () ->
                streams.state() == KafkaStreams.State.RUNNING
                    ? Optional.empty()
                    : Optional.of("joining the other instances and restoring networks"));
  }

  /** Present once the stream has stopped for good, or has long made no progress. */
  public Optional<String> whyNotLive() {
    return Optional.ofNullable(failure);
  }

  /** How long the stream has made no progress; zero if it makes some, or has nothing to do. */
  public Duration stalledFor() {
    return instance.stalls().stall().map(StallDetector.Stall::duration).orElse(Duration.ZERO);
  }

  /** The part of the limit on all networks together that is in use. */
  public double limitUsed() {
    return instance.limits().usedShare();
  }

  /** The metrics of Kafka Streams and its clients. */
  public Map<MetricName, ? extends Metric> kafkaMetrics() {
    return streams.metrics();
  }

  @Override
  public void close() {
    fail("the stream has stopped");
    closing.countDown();
    instance.codec().stop();
    admin.close(Duration.ZERO);
    synchronized (this) {
      instance.images().writeAfter(this::stopStreams);
    }
    instance.workers().close();
  }

  private KafkaStreams newStreams() {
    KafkaStreams made = new KafkaStreams(MusterTopology.build(instance), settings.properties());
    made.setUncaughtExceptionHandler(this::recover);
    made.setStateListener(
        (state, before) -> {
          if (state == KafkaStreams.State.RUNNING) {
            // What is left is of networks that another instance now has.
            instance.images().discard();
          }
        });
    return made;
  }

  /** Instances that store different formats cannot share the journal, so the newcomer waits. */
  private void startUnlessOthersRun() {
    List<String> others = inspector.instancesOfOtherReleases();
    if (!others.isEmpty()) {
      String why =
          "waiting until the instances of another release, such as 1.0.0, have stopped: they cannot read what this one stores. Stop those on "
              + String.join(", ", others)
              + "; see 'Upgrade' in docs/operations.md";
      if (!why.equals(waitingFor)) {
        LOG.warn("Not started yet, {}", why);
      }
      waitingFor = why;
      return;
    }
    if (!localState.isUsable(inspector.tombstoneLife())) {
      instance.images().discard();
      streams.cleanUp();
      localState.markCurrent();
    }
    streams.start();
    waitingFor = null;
  }

  private void stopStreams() {
    // Leaving hands the networks over at once. A static member is expected back, and keeps them.
    streams.close(
        CloseOptions.timeout(CLOSE_TIMEOUT)
            .withGroupMembershipOperation(
                settings.isStaticMember()
                    ? GroupMembershipOperation.REMAIN_IN_GROUP
                    : GroupMembershipOperation.LEAVE_GROUP));
  }

  private void supervise() {
    try {
      long last = System.nanoTime();
      for (int beat = 1; !closing.await(BEAT.toMillis(), TimeUnit.MILLISECONDS); beat++) {
        beat(beat % BEATS_PER_INSPECTION == 0 || instance.stalls().stall().isPresent());
        long now = System.nanoTime();
        if (now - last > LATE_BEAT.toNanos()) {
          instance.stalls().excuse();
        }
        last = now;
        instance
            .stalls()
            .stall()
            .filter(StallDetector.Stall::lasting)
            .ifPresent(
                stall ->
                    fail(
                        "no progress for "
                            + stall.duration().toSeconds()
                            + " seconds: "
                            + stall.cause()));
      }
    } catch (InterruptedException | RuntimeException e) {
      fail("the stream has stopped: " + e);
    }
  }

  private void beat(boolean inspectionDue) {
    KafkaStreams.State state = streams.state();
    if (state != KafkaStreams.State.CREATED && !state.isRunningOrRebalancing()) {
      fail("the stream has stopped");
    }
    instance.stalls().observe(state == KafkaStreams.State.RUNNING);
    if (instance.codec().outage().isPresent()) {
      instance.stalls().excuse();
    }
    if (inspectionDue || inspectSoon || state == KafkaStreams.State.CREATED) {
      inspectSoon = false;
      try {
        inspect();
        keepStateCurrent();
      } catch (SetupException e) {
        // The broker is down, and is waited for.
        instance.stalls().excuse();
        inspectSoon = true;
      }
    }
  }

  private void inspect() {
    inspector.readTopics(instance.topicFacts());
    inspector.reportMissedRecords(instance.metrics());
  }

  private synchronized void keepStateCurrent() {
    if (failure != null) {
      return;
    }
    if (streams.state() == KafkaStreams.State.CREATED) {
      startUnlessOthersRun();
    } else if (!localState.isUsable(
        Collections.max(List.of(inspector.tombstoneLife(), LEAST_TOMBSTONE_LIFE)))) {
      LOG.warn("This instance was away for too long to trust its stores, and restores them");
      stopStreams();
      streams = newStreams();
    } else if (streams.state() == KafkaStreams.State.RUNNING) {
      localState.markCurrent();
    }
  }

  private void fail(String why) {
    if (failure == null) {
      failure = why;
    }
  }

  private StreamThreadExceptionResponse recover(Throwable fault) {
    Throwable root = fault;
    boolean clusterTrouble = false;
    for (Throwable cause = fault; cause != null; cause = cause.getCause()) {
      Class<?> type = cause.getClass();
      if (FATAL.stream().anyMatch(fatal -> fatal.isAssignableFrom(type))) {
        fail("the stream has stopped: " + (cause instanceof Error ? cause : cause.getMessage()));
        return StreamThreadExceptionResponse.SHUTDOWN_CLIENT;
      }
      clusterTrouble |= cause instanceof RetriableException;
      root = cause;
    }
    if (!clusterTrouble) {
      instance.stalls().failed(root.toString());
    }
    // A topic's limit may have been lowered.
    inspectSoon = true;
    LOG.warn(
        "A stream thread failed, and a new one takes over from the last commit: {}",
        root.toString());
    return StreamThreadExceptionResponse.REPLACE_THREAD;
  }
}
