package dev.samovar.messaging.internal;

import dev.samovar.chrome.Subscription;
import dev.samovar.chrome.internal.Fibres;
import dev.samovar.codec.internal.Node;
import org.jspecify.annotations.Nullable;

/** The link that all calls on one route share, and the calls that wait for a reply on it. */
final class Connection implements Transport.Receiver {
  /**
   * How long a call may go without a timer for its deadline. Setting and clearing a timer would be
   * the slowest step of a quick call. So the connection sets one timer for all new calls, and only
   * those that are still waiting when it fires get their own.
   */
  static final int UNWATCHED_MILLIS = 100;

  /**
   * How long a link may be idle and still be used. Chrome stops a worker 30 seconds after its last
   * message, and a call that is posted on an old link at that moment is lost. Opening a new link
   * wakes the worker instead.
   */
  private static final int STALE_MILLIS = 20_000;

  /**
   * How often to look whether the link is stale, and close it if no call has come to do so. By then
   * an idle worker has stopped, so the closing does not keep it awake.
   */
  private static final int SWEEP_MILLIS = 60_000;

  private final Registry<Request> pending = new Registry<>();
  private final Route route;
  private final Link link;
  private final Subscription registration;
  private Subscription sweep;
  private boolean retired;
  private double lastCallAt;
  private int lastId;
  private boolean watchScheduled;

  private Connection(Endpoint endpoint, Route route) {
    this.route = route;
    link = endpoint.transport().connect(route, this);
    registration = endpoint.connections().add(this);
    sweep = nextSweep();
  }

  /** Returns the connection for a new call, which is the route's open one unless that is stale. */
  static Connection to(Endpoint endpoint, Route route) {
    for (Connection open : endpoint.connections()) {
      if (open.route.name.equals(route.name)) {
        if (!open.isStale()) {
          return open;
        }
        open.retire();
      }
    }
    return new Connection(endpoint, route);
  }

  int nextId() {
    return ++lastId;
  }

  /** Gives the call its replies, until what this returns is passed to {@link #remove}. */
  Subscription add(Request call) {
    lastCallAt = Fibres.now();
    if (!watchScheduled) {
      watchScheduled = true;
      Fibres.later(UNWATCHED_MILLIS, this::watchSlowCalls);
    }
    return pending.add(call);
  }

  void remove(Subscription call) {
    call.close();
    closeIfFinished();
  }

  /** Sends a message, and returns false if it could not be sent. */
  boolean post(Node message) {
    if (!link.isReusable()) {
      retire();
    }
    return link.post(message);
  }

  /** Takes no more calls, and closes the link once those that it has are over. */
  void retire() {
    retired = true;
    registration.close();
    sweep.close();
    closeIfFinished();
  }

  int pendingCalls() {
    return pending.size();
  }

  @Override
  public boolean receive(Link from, @Nullable Node message) {
    Node id = Wire.get(message, "id");
    for (Request call : pending) {
      if (call.hasId(id)) {
        call.receive(message);
        break;
      }
    }
    return false;
  }

  @Override
  public void closed(Link from, boolean reachedReceiver) {
    retire();
    for (Request call : pending) {
      call.linkClosed(reachedReceiver);
    }
  }

  private boolean isStale() {
    return pending.isEmpty() && Fibres.now() - lastCallAt >= STALE_MILLIS;
  }

  private Subscription nextSweep() {
    return Fibres.later(
        SWEEP_MILLIS,
        () -> {
          if (isStale()) {
            retire();
          } else {
            sweep = nextSweep();
          }
        });
  }

  private void watchSlowCalls() {
    watchScheduled = false;
    for (Request call : pending) {
      call.watch();
    }
  }

  private void closeIfFinished() {
    if (retired && pending.isEmpty()) {
      link.close();
    }
  }
}
