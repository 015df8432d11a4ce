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
  private static final int CHROME_LIMIT = 64 << 20;

  private final Life owner;
  private final Transport.Receiver receiver;
  private final Subscription whileAlive;
  private @Nullable MemoryPort other;
  private boolean closed;

  private MemoryPort(Life owner, Transport.Receiver receiver) {
    this.owner = owner;
    this.receiver = receiver;
    whileAlive = owner.untilEnd(this::close);
  }

  /** Returns the caller's end of a new port. */
  static MemoryPort open(
      Life caller, Transport.Receiver client, Life callee, Transport.Receiver server) {
    MemoryPort near = new MemoryPort(caller, client);
    MemoryPort far = new MemoryPort(callee, server);
    near.other = far;
    far.other = near;
    far.openedBy((Node) caller.address.sender().toJs(), Address.EXTENSION_ID);
    return near;
  }

  static MemoryPort toNobody(Life caller, Transport.Receiver client) {
    MemoryPort port = new MemoryPort(caller, client);
    port.unreached = true;
    port.disconnect();
    return port;
  }

  @Override
  public boolean post(Node message) {
    String text = Nodes.stringify(message, 0);
    if (text.getBytes(StandardCharsets.UTF_8).length > CHROME_LIMIT) {
      return false;
    }
    MemoryPort far = other;
    if (far != null && !closed) {
      far.owner.later(0, () -> far.receive(text));
    }
    return true;
  }

  private void receive(String text) {
    if (!closed && !owner.transport.isOrphaned()) {
      owner.transport.keepAwake();
      receiver.receive(this, Nodes.parse(text));
    }
  }

  @Override
  public void close() {
    if (!closed) {
      closed = true;
      whileAlive.close();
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
            receiver.closed(this);
          }
        });
  }
}
