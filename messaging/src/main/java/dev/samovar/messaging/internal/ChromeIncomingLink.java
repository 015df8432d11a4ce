package dev.samovar.messaging.internal;

import dev.samovar.codec.internal.Node;
import dev.samovar.codec.internal.Nodes;
import dev.samovar.messaging.internal.ChromeRuntime.OnMessage;
import dev.samovar.messaging.internal.ChromeRuntime.Port;
import org.jspecify.annotations.Nullable;
import org.teavm.jso.JSObject;

/**
 * The receiving end of a port or of one {@code sendMessage}. {@link ChromeOutgoingPort} explains
 * the greeting and the lifeline.
 */
final class ChromeIncomingLink extends Link {
  /** A port's name is this and an address, and then a random token if it asks for a lifeline. */
  static final String PORT_PREFIX = "samovar:";

  /** A lifeline's name is this and the whole name of the port that asked for it. */
  static final String LIFELINE_PREFIX = "lifeline:";

  private final JSObject portOrRespond;
  private final boolean oneShot;

  private ChromeIncomingLink(Node sender, String ownId, JSObject portOrRespond, boolean oneShot) {
    super(sender, kindOf(sender, ownId));
    this.portOrRespond = portOrRespond;
    this.oneShot = oneShot;
  }

  /** Returns a listener of {@code onMessage} that gives each message to the receiver. */
  static OnMessage messageListener(String ownId, Transport.Receiver receiver) {
    return (message, sender, respond) ->
        receiver.receive(new ChromeIncomingLink(sender, ownId, respond, true), message);
  }

  /** Gives the receiver what arrives on the port, if that is addressed to this kind of context. */
  static void accept(Port port, String place, String ownId, Transport.Receiver receiver) {
    String name = port.getName();
    String plainName = PORT_PREFIX.concat(Place.address(place));
    if (!name.startsWith(plainName)) {
      // Disconnecting a port that is meant for another would close it for that one too.
      return;
    }
    Link link = new ChromeIncomingLink(port.getSender(), ownId, port, false);
    Port lifeline =
        name.equals(plainName) ? null : openLifeline(LIFELINE_PREFIX.concat(name), link, port);
    Node greeting = Wire.message();
    if (lifeline != null) {
      Nodes.put(greeting, "lifeline", Nodes.ofBoolean(true));
      // If the lifeline cannot reach the caller, a second greeting tells it not to wait for one.
      ChromeRuntime.onDisconnect(lifeline, error -> link.post(Wire.message()));
    }
    link.post(greeting);
    ChromeRuntime.onMessage(port, message -> receiver.receive(link, message));
    ChromeRuntime.onDisconnect(
        port,
        error -> {
          if (lifeline != null) {
            lifeline.disconnect();
          }
          receiver.closed(link, true);
        });
  }

  /** Opens the port whose closing tells the caller that this context has gone. */
  private static @Nullable Port openLifeline(String name, Link link, Port port) {
    if (link.kind() == EXTENSION) {
      return ChromeRuntime.connect(name);
    }
    return link.kind() == CONTENT_SCRIPT
        ? ChromeRuntime.connectToSender(name, port.getSender())
        : null;
  }

  @Override
  public boolean post(Node message) {
    return ChromeRuntime.post(portOrRespond, message);
  }

  @Override
  protected boolean isOneShot() {
    return oneShot;
  }
}
