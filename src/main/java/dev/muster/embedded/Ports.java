package dev.muster.embedded;

import java.io.IOException;
import java.net.BindException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.ServerSocket;

/** Ports on the loopback address, which is the only one that the embedded servers listen on. */
public final class Ports {
  public static final String HOST = "127.0.0.1";

  private Ports() {}

  /** A port that was free a moment ago. */
  public static int free() throws BindException {
    return available(0, "");
  }

  /**
   * The port itself if it is free, or any free one for 0.
   *
   * @throws BindException with a message that names the port and the flag that changes it
   */
  public static int available(int port, String flag) throws BindException {
    try (ServerSocket socket = new ServerSocket()) {
      socket.bind(new InetSocketAddress(InetAddress.getAllByName(HOST)[0], port));
      return socket.getLocalPort();
    } catch (IOException e) {
      throw taken(port, flag, e);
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
