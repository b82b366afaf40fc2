package dev.muster.client;

import java.util.concurrent.CompletableFuture;

/**
 * A listener's hold on a topic. It survives outages of the broker, and lasts until it is closed.
 */
public interface Subscription extends AutoCloseable {
  /**
   * Completes once the listener has seen all that it is to see of the past, and will miss nothing
   * that is published later.
   */
  CompletableFuture<Subscription> caughtUp();

  /** Stops listening. */
  @Override
  void close();
}
