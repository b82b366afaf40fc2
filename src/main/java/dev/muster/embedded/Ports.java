package dev.muster.embedded;

import java.io.IOException;
import java.net.BindException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.ServerSocket;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ThreadLocalRandom;

/** Ports on the loopback address, which is the only one that the embedded servers listen on. */
public final class Ports {
  public static final String HOST = "127.0.0.1";

  /**
   * A chosen port is bound some time later, so it lies below those that the system gives to any
   * program meanwhile.
   */
  private static final int FIRST_EPHEMERAL = 32_768;

  private static final int FIRST_CHOSEN = 12_000;
  private static final int TRIES = 100;
  private static final Set<Integer> GIVEN = ConcurrentHashMap.newKeySet();

  private Ports() {}

  /** A port that was free a moment ago, and that this process has not been given before. */
  public static int free() throws BindException {
    for (int tried = 0; tried < TRIES; tried++) {
      int port = ThreadLocalRandom.current().nextInt(FIRST_CHOSEN, FIRST_EPHEMERAL);
      if (GIVEN.add(port) && whyNotFree(port).isEmpty()) {
        return port;
      }
    }
    throw new BindException("No port on " + HOST + " is free.");
  }

  /**
   * The port itself if it is free, or any free one for 0.
   *
   * @throws BindException with a message that names the port and the flag that changes it
   */
  public static int available(int port, String flag) throws BindException {
    if (port == 0) {
      return free();
    }
    GIVEN.add(port);
    Optional<IOException> trouble = whyNotFree(port);
    if (trouble.isPresent()) {
      throw taken(port, flag, trouble.get());
    }
    return port;
  }

  private static Optional<IOException> whyNotFree(int port) {
    try (ServerSocket socket = new ServerSocket()) {
      socket.bind(new InetSocketAddress(InetAddress.getAllByName(HOST)[0], port));
      return Optional.empty();
    } catch (IOException e) {
      return Optional.of(e);
    }
  }

  static BindException taken(int port, String flag, Exception cause) {
    String why =
        String.valueOf(cause.getMessage()).contains("Permission") ? "needs privileges" : "is taken";
    BindException taken =
        new BindException(
            "Port %d on %s %s. Choose another with %s.".formatted(port, HOST, why, flag));
    taken.initCause(cause);
    return taken;
  }
}
