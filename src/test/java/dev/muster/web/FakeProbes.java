package dev.muster.web;

import java.util.Optional;

/** Probes that a test sets. */
final class FakeProbes implements Probes {
  volatile Optional<String> whyNotLive = Optional.empty();
  volatile Optional<String> whyNotReady = Optional.empty();

  @Override
  public Optional<String> whyNotLive() {
    return whyNotLive;
  }

  @Override
  public Optional<String> whyNotReady() {
    return whyNotReady;
  }

  @Override
  public String metrics() {
    return "muster_test 1\n";
  }
}
