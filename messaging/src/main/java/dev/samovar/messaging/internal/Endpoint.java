package dev.samovar.messaging.internal;

import dev.samovar.chrome.internal.Platform;
import dev.samovar.codec.internal.Node;
import dev.samovar.codec.internal.Nodes;
import org.jspecify.annotations.Nullable;

/**
 * The messaging state of one context. A script in the browser has one, and a JVM test has one for
 * each context that it simulates.
 *
 * <p>The server and the connections are made on first use, so that a bundle that only calls has no
 * code for serving, and the other way round.
 */
public final class Endpoint {
  private static @Nullable Endpoint browser;

  private final Transport transport;
  private int maxLength = 8 << 20;
  private int maxNesting = 64;
  private int maxCalls = 1024;
  private @Nullable Server server;
  private @Nullable Registry<Connection> connections;
  private @Nullable Node relayedTopics;

  public Endpoint(Transport transport) {
    this.transport = transport;
  }

  /** Returns the endpoint of the context in which the calling code runs. */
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

  public void setMaxLength(int characters) {
    maxLength = characters;
  }

  public void setMaxNesting(int levels) {
    maxNesting = levels;
  }

  public void setMaxCalls(int calls) {
    maxCalls = calls;
  }

  /** Counts the handlers, calls and connections that are held, so that tests can look for leaks. */
  public int held() {
    int held = server == null ? 0 : server.runningCalls();
    for (Connection connection : connections()) {
      held += 1 + connection.pendingCalls();
    }
    return held;
  }

  /** Returns the server, which starts to listen when it is first asked for. */
  Server server() {
    if (server == null) {
      server = new Server(this);
      transport.listen(server);
    }
    return server;
  }

  /** Returns the connections that take new calls. */
  Registry<Connection> connections() {
    if (connections == null) {
      connections = new Registry<>();
    }
    return connections;
  }

  /** Notes that this context relays the topic, and returns false if it did so already. */
  boolean markRelayed(String topic) {
    if (relayedTopics == null) {
      relayedTopics = Nodes.newObject();
    }
    boolean first = !Wire.has(relayedTopics, topic);
    Wire.put(relayedTopics, topic, topic);
    return first;
  }

  /** Returns the wire error for a caller that has this many handlers running, or null. */
  @Nullable Node checkCalls(int running) {
    return running >= maxCalls ? Wire.overLimit(Wire.TOO_MANY, maxCalls) : null;
  }

  /**
   * Returns the wire error for a message that is too deep or too long, or null.
   *
   * @param envelope the levels that the wire format puts around the user's values, which do not
   *     count against the limit
   */
  @Nullable Node checkSize(@Nullable Node message, int envelope) {
    // Depth comes first, because writing out a very deep value would overflow the stack.
    double bound = MessageSize.upperBound(message, maxNesting + envelope);
    if (bound > Double.MAX_VALUE) {
      return Wire.overLimit(Wire.TOO_DEEP, maxNesting);
    }
    return bound > maxLength && Nodes.stringify(message, 0).length() > maxLength
        ? Wire.overLimit(Wire.TOO_LONG, maxLength)
        : null;
  }
}
