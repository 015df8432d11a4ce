package dev.samovar.testkit.messaging;

import dev.samovar.chrome.Subscription;
import dev.samovar.codec.internal.Node;
import dev.samovar.codec.internal.Nodes;
import dev.samovar.messaging.internal.Link;
import dev.samovar.messaging.internal.Transport;
import java.nio.charset.StandardCharsets;
import org.jspecify.annotations.Nullable;

/** One end of a simulated port. Messages cross as text, in order, each in a later turn. */
final class MemoryPort extends Link {
  private static final int MAX_MESSAGE_BYTES = 64 << 20;

  private final ContextInstance owner;
  private final Transport.Receiver receiver;
  private final Subscription closeWithOwner;
  private @Nullable MemoryPort other;
  private boolean closed;

  /** The sender is null at the end that opens the port. */
  private MemoryPort(ContextInstance owner, Transport.Receiver receiver, @Nullable Node sender) {
    super(sender, kindOf(sender, Location.EXTENSION_ID));
    this.owner = owner;
    this.receiver = receiver;
    closeWithOwner = owner.untilEnd(this::close);
  }

  /** Returns the caller's end of a new port. */
  static MemoryPort open(
      ContextInstance caller,
      Transport.Receiver client,
      ContextInstance callee,
      Transport.Receiver server) {
    MemoryPort near = new MemoryPort(caller, client, null);
    MemoryPort far = new MemoryPort(callee, server, (Node) caller.location().sender().toJs());
    near.other = far;
    far.other = near;
    return near;
  }

  /** Returns a port that finds no receiver, and says so in a later turn. */
  static MemoryPort toNobody(ContextInstance caller, Transport.Receiver client) {
    MemoryPort port = new MemoryPort(caller, client, null);
    port.disconnect();
    return port;
  }

  @Override
  public boolean post(Node message) {
    String text = Nodes.stringify(message, 0);
    if (text.getBytes(StandardCharsets.UTF_8).length > MAX_MESSAGE_BYTES) {
      return false;
    }
    MemoryPort far = other;
    if (far != null && !closed) {
      far.owner.later(0, () -> far.receive(text));
    }
    return true;
  }

  private void receive(String text) {
    if (!closed && !owner.transport().isOrphaned()) {
      owner.transport().keepAwake();
      receiver.receive(this, Nodes.parse(text));
    }
  }

  @Override
  public void close() {
    if (!closed) {
      closed = true;
      closeWithOwner.close();
      if (other != null) {
        other.disconnect();
      }
    }
  }

  /** Tells this end's owner that the port has closed, after the messages that are on their way. */
  private void disconnect() {
    owner.later(
        0,
        () -> {
          if (!closed) {
            close();
            receiver.closed(this, other != null);
          }
        });
  }
}
