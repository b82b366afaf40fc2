package dev.muster.stream.task;

import dev.muster.wire.Topics;
import java.time.Duration;
import java.util.function.LongSupplier;

/**
 * What the processors of one instance share.
 *
 * @param partitions how many the journal has
 * @param transactionTimeout the longest that the work between two commits may take
 * @param nanoTime times the work that is done between two commits
 */
public record InstanceContext(
    Topics topics,
    String applicationId,
    int partitions,
    TopicFacts topicFacts,
    Duration transactionTimeout,
    Duration resultRetention,
    RetryingCodec codec,
    StreamMetrics metrics,
    InstanceLimits limits,
    Workers workers,
    RequestTraffic requests,
    IndexImages images,
    StallDetector stalls,
    LongSupplier nanoTime) {
  public static final String JOURNAL = "journal";

  public static String journalTopic(String applicationId) {
    return applicationId + "-" + JOURNAL + "-repartition";
  }

  public String journalTopic() {
    return journalTopic(applicationId);
  }
}
