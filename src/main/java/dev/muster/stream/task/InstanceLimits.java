package dev.muster.stream.task;

import dev.muster.engine.Watch;
import dev.muster.network.Network;
import dev.muster.wire.PositiveSetting;
import java.util.Locale;
import java.util.Optional;
import java.util.Properties;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.IntStream;

/** The limits that keep one producer from filling the heap of an instance, and what is in use. */
public final class InstanceLimits {
  public static final String NETWORKS = "muster.max.networks";
  public static final String NETWORK_BYTES = "muster.max.network.bytes";
  public static final String TOTAL_BYTES = "muster.max.total.bytes";
  public static final String WATCHES = "muster.max.watches";

  /** The heap that is left for everything but networks, however small the heap is. */
  private static final long RESERVED_BYTES = 96L << 20;

  private static final long LEAST_BYTES = 16L << 20;

  /** Searches, snapshots and the collector need the rest. */
  private static final double TOTAL_SHARE = 0.9;

  /** One network that is full leaves room for the others. */
  private static final double NETWORK_SHARE = 0.9;

  /** What a network takes before it holds anything. */
  private static final long EMPTY_BYTES = 20_000;

  /** What building the layers takes for a while, with the gaps that its large arrays leave. */
  private static final long BUILD_BYTES_PER_TIE = 32;

  private static final int WAITING_PARTS = 16;

  private final long heapBytes;
  private final long maxNetworks;
  private final long maxNetworkBytes;
  private final long maxTotalBytes;
  private final long maxWatches;
  private final AtomicInteger networks = new AtomicInteger();
  private final AtomicLong totalBytes = new AtomicLong();
  private final Set<Integer> partitions = ConcurrentHashMap.newKeySet();
  private final AtomicLong waitingBytes = new AtomicLong();

  public InstanceLimits(Properties settings, long heapBytes) {
    this.heapBytes = heapBytes;
    long usable =
        Math.max(LEAST_BYTES, (long) (TOTAL_SHARE * (double) (heapBytes - RESERVED_BYTES)));
    maxNetworks = PositiveSetting.read(settings, NETWORKS, 10_000);
    maxTotalBytes = PositiveSetting.read(settings, TOTAL_BYTES, usable);
    maxNetworkBytes =
        PositiveSetting.read(
            settings, NETWORK_BYTES, (long) Math.ceil(NETWORK_SHARE * (double) maxTotalBytes));
    maxWatches = PositiveSetting.read(settings, WATCHES, Watch.LIMIT);
  }

  /**
   * What a network counts for. The heap beyond the limit has room to build the layers of most. One
   * that is nearly all ties needs more, and so counts for more than it keeps.
   */
  public static long sizeOf(Network network) {
    long kept = network.estimatedBytes();
    long whileBuilding = kept + BUILD_BYTES_PER_TIE * network.tieCount();
    return Math.max(kept, (long) (TOTAL_SHARE * NETWORK_SHARE * (double) whileBuilding));
  }

  /** The part of the limit on all networks together that is in use. */
  public double usedShare() {
    return (double) totalBytes.get() / (double) maxTotalBytes;
  }

  /** How much one network's snapshots may take: half of the heap that no network uses. */
  public long snapshotBytes() {
    return (heapBytes - totalBytes.get()) / 2;
  }

  /** Notes whether this instance holds a partition of the journal. */
  public void setHeld(int partition, boolean held) {
    if (held) {
      partitions.add(partition);
    } else {
      partitions.remove(partition);
    }
  }

  public Account newAccount() {
    return new Account();
  }

  /** What one network uses. Only its own stream thread calls it. */
  public final class Account {
    private boolean open;
    private long bytes;
    private long waiting;

    private Account() {}

    /** Counts the network at this size, whatever the limits: what is stored always opens. */
    public void update(long newBytes) {
      if (!open) {
        open = true;
        networks.incrementAndGet();
        totalBytes.addAndGet(EMPTY_BYTES);
      }
      totalBytes.addAndGet(newBytes - bytes);
      bytes = newBytes;
    }

    /** Counts a question that begins to wait, or with a negative size one that is answered. */
    public void addWaiting(long size) {
      waiting += size;
      waitingBytes.addAndGet(size);
    }

    public void close() {
      addWaiting(-waiting);
      if (open) {
        update(0);
        open = false;
        networks.decrementAndGet();
        totalBytes.addAndGet(-EMPTY_BYTES);
      }
    }

    /** Why the network may not come into being, if it may not. */
    public Optional<String> whyNotExist() {
      if (open) {
        return Optional.empty();
      }
      return networks.get() >= maxNetworks
          ? refusal("this instance holds %,d networks", maxNetworks, NETWORKS)
          : whyNoRoom(EMPTY_BYTES);
    }

    /**
     * Why the network may not be copied to these partitions, as far as they are on this instance.
     */
    public Optional<String> whyNotCopyTo(IntStream targets) {
      return whyNoRoom(bytes * targets.filter(partitions::contains).count());
    }

    /** Why the network may not grow by this much, if it may not. */
    public Optional<String> whyNotGrow(long growth) {
      if (growth > 0 && bytes + growth > maxNetworkBytes) {
        return refusal(
            "the network would take more than %,d bytes", maxNetworkBytes, NETWORK_BYTES);
      }
      return whyNoRoom(growth).or(this::whyNotExist);
    }

    /**
     * Why no further question may wait, if none may. A network with none waiting always has room.
     */
    public Optional<String> whyNotWait() {
      long most = maxTotalBytes / WAITING_PARTS;
      return waitingBytes.get() > most && (waiting > 0 || !open)
          ? refusal("waiting requests take %,d bytes", most, "a sixteenth of " + TOTAL_BYTES)
              .map(why -> why + "; ask again later")
          : Optional.empty();
    }

    /** Why a network with so many watches may not have another, if it may not. */
    public Optional<String> whyNotWatch(int watches) {
      return watches >= maxWatches
          ? refusal("the network has %,d watches", maxWatches, WATCHES)
              .map(why -> why + "; cancel one first")
          : Optional.empty();
    }
  }

  private Optional<String> whyNoRoom(long growth) {
    return growth > 0 && totalBytes.get() + growth > maxTotalBytes
        ? refusal(
            "this instance's networks would take more than %,d bytes", maxTotalBytes, TOTAL_BYTES)
        : Optional.empty();
  }

  @SuppressWarnings("AnnotateFormatMethod")
  private static Optional<String> refusal(String state, long limit, String setting) {
    return Optional.of(
        String.format(Locale.ROOT, state, limit) + ", which is the limit (" + setting + ")");
  }
}
