package dev.samovar.messaging.internal;

import dev.samovar.chrome.internal.Fibres;
import dev.samovar.codec.internal.Node;
import org.jspecify.annotations.Nullable;

/** The link that all calls on one route share, and the calls that wait for a reply on it. */
final class Connection implements Transport.Receiver {
  /**
   * Chrome stops a worker 30 seconds after its last message, and a call posted at that moment would
   * be lost. A new link never is, so one that has been silent this long is not used again.
   */
  private static final int STALE_AFTER = 20_000;

  /**
   * The longest that a call waits without a timer of its own. Setting and clearing one would be the
   * dearest step of a quick call, so those share one, which finds the slow ones.
   */
  static final int UNWATCHED = 100;

  final Chain<Request> pending = new Chain<>();
  final Link link;

  private final Route route;
  private final Chain<Connection> entry;
  private double lastCall;
  private int lastId;
  private boolean lookDue;

  private Connection(Endpoint endpoint, Route route, Chain<Connection> open) {
    this.route = route;
    entry = open.add(this);
    link = endpoint.transport.connect(route, this);
  }

  static Connection to(Endpoint endpoint, Route route) {
    if (endpoint.connections == null) {
      endpoint.connections = new Chain<>();
    }
    Chain<Connection> open = endpoint.connections;
    for (Chain<Connection> entry = open.next; entry != open; entry = entry.next) {
      Connection connection = entry.value;
      if (connection != null && connection.route.name.equals(route.name)) {
        if (!connection.pending.isEmpty() || Fibres.now() - connection.lastCall < STALE_AFTER) {
          return connection;
        }
        connection.retire();
      }
    }
    return new Connection(endpoint, route, open);
  }

  /** Returns the id for a new call. */
  int nextId() {
    lastCall = Fibres.now();
    if (!lookDue) {
      lookDue = true;
      Fibres.later(UNWATCHED, this::watchPending);
    }
    return ++lastId;
  }

  private void watchPending() {
    lookDue = false;
    for (Chain<Request> call = pending.next; call.value != null; call = call.next) {
      call.value.watch();
    }
  }

  /** Takes no more calls, and closes once those that it has are over. */
  void retire() {
    entry.close();
    closeIfDone();
  }

  void closeIfDone() {
    if (entry.value == null && pending.isEmpty()) {
      link.close();
    }
  }

  @Override
  public boolean receive(Link from, @Nullable Node message) {
    Node id = Wire.get(message, "id");
    for (Chain<Request> call = pending.next; call.value != null; call = call.next) {
      if (Wire.isNumber(id, call.value.id)) {
        call.value.receive(message);
        break;
      }
    }
    return false;
  }

  @Override
  public void closed(Link from) {
    entry.close();
    while (pending.next.value != null) {
      pending.next.value.cutOff(from.unreached);
    }
  }
}
