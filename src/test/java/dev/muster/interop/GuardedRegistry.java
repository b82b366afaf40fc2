package dev.muster.interop;

import dev.muster.embedded.EmbeddedRegistry;
import dev.muster.support.RegistryProxy;
import java.io.IOException;

/** A registry process behind basic authentication. Arguments: the broker, and user:password. */
final class GuardedRegistry {
  private GuardedRegistry() {}

  public static void main(String[] args) throws IOException {
    EmbeddedRegistry registry = EmbeddedRegistry.listen(0);
    registry.open(args[0]);
    RegistryProxy front = RegistryProxy.to(registry.url());
    front.demand(RegistryProxy.basic(args[1]));
    System.out.println(front.url());
  }
}
