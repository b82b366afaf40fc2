package dev.muster.teams.best;

import dev.muster.network.Network;
import dev.muster.support.SharedData;
import java.lang.ref.SoftReference;
import java.util.HashMap;
import java.util.Map;

/** The real sets, read once for all the tests of this package. No test changes them. */
final class RealNetworks {
  private static final Map<String, SoftReference<Network>> READ = new HashMap<>();

  private RealNetworks() {}

  static Network named(String set) {
    Network network = READ.containsKey(set) ? READ.get(set).get() : null;
    if (network == null) {
      network = SharedData.network(set);
      READ.put(set, new SoftReference<>(network));
    }
    return network;
  }
}
