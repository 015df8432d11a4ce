package dev.samovar.messaging.internal;

import dev.samovar.chrome.internal.Platform;
import dev.samovar.codec.internal.Node;
import dev.samovar.codec.internal.Nodes;
import org.jspecify.annotations.Nullable;

/**
 * The messaging state of one context. The browser has one; a JVM test has one for each it makes.
 */
public final class Endpoint {
  /** The levels that the wire format puts around a value, at most. */
  private static final int ENVELOPE = 2;

  private static @Nullable Endpoint browser;

  public int maxLength = 8 << 20;
  public int maxNesting = 64;
  public int maxCalls = 1024;

  final Transport transport;
  @Nullable Server server;
  @Nullable Chain<Connection> connections;
  @Nullable Node relayedTopics;

  public Endpoint(Transport transport) {
    this.transport = transport;
  }

  public static Endpoint current() {
    if (!Platform.isBrowser()) {
      return Simulation.endpoint();
    }
    if (browser == null) {
      browser = new Endpoint(new ChromeTransport());
    }
    return browser;
  }

  public Transport transport() {
    return transport;
  }

  /** Counts the handlers, calls and connections that are held, so that tests can look for leaks. */
  public int held() {
    int[] held = {server == null ? 0 : server.running.size()};
    if (connections != null) {
      connections.forEach(connection -> held[0] += 1 + connection.pending.size());
    }
    return held[0];
  }

  /**
   * Returns the error for a message that is past a limit, or null.
   *
   * @param inArguments whether its values lie one level further down than a result does
   */
  @Nullable Node overLimit(@Nullable Node message, boolean inArguments) {
    // Depth comes first: writing out a very deep value would overflow the stack.
    double atMost = Extent.atMost(message, maxNesting + (inArguments ? ENVELOPE : ENVELOPE - 1));
    if (atMost > Double.MAX_VALUE) {
      return Wire.overLimit(Wire.TOO_DEEP, maxNesting);
    }
    return atMost > maxLength && Nodes.stringify(message, 0).length() > maxLength
        ? Wire.overLimit(Wire.TOO_LONG, maxLength)
        : null;
  }
}
