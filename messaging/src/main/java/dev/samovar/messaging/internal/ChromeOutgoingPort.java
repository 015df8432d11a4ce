package dev.samovar.messaging.internal;

import dev.samovar.chrome.Subscription;
import dev.samovar.chrome.internal.Fibres;
import dev.samovar.chrome.internal.Invalidation;
import dev.samovar.chrome.internal.Platform;
import dev.samovar.codec.internal.Node;
import dev.samovar.codec.internal.Nodes;
import dev.samovar.messaging.internal.ChromeRuntime.OnPort;
import dev.samovar.messaging.internal.ChromeRuntime.OnValue;
import dev.samovar.messaging.internal.ChromeRuntime.Port;
import org.jspecify.annotations.Nullable;
import org.teavm.jso.JSObject;

/**
 * The calling end of a port. Its job is to notice when the receiver is absent or gone, since a call
 * would otherwise wait out its deadline. Chrome's {@code onDisconnect} misses five cases:
 *
 * <ol>
 *   <li>{@code runtime.connect} reaches every page of the extension that listens for ports, and the
 *       port stays open while any of them lives, even if the receiver has gone. So the receiver
 *       opens a second port back to the caller, the <em>lifeline</em>. A port closes when its
 *       opener goes, whoever else is listening.
 *   <li>For the same reason, a port stays open when there is no receiver at all. So a receiver
 *       sends a <em>greeting</em> first, and until that comes the caller sends a <em>probe</em>
 *       each second. A probe is a {@code sendMessage}, which fails if nobody takes it.
 *   <li>A worker may be stopped after its greeting and before its lifeline gets out. So the
 *       greeting says that a lifeline is coming, and the probes go on until it has arrived.
 *   <li>A page that returns from the back/forward cache is not told that its ports were closed. See
 *       {@link ChromeBackForwardCache}.
 *   <li>A script is not always told that its extension was reloaded. So it looks each second.
 * </ol>
 *
 * <p>A port to a tab has one receiver, so it needs neither lifeline nor probes. {@link
 * ChromeIncomingLink} is the other end.
 */
final class ChromeOutgoingPort extends Link {
  private static final int CHECK_MILLIS = 1000;

  /**
   * Chrome gives the same error for a worker that serves nothing and for one that is stopped as the
   * port opens. Once the worker has answered, it is known to serve, so the error means the latter.
   */
  private static boolean workerHasAnswered;

  private final Route route;
  private final Transport.Receiver client;

  /**
   * The offscreen document has no {@code chrome.tabs}, and so cannot open a lifeline to a content
   * script. Such a port is probed for as long as it is open, and is closed after its one call.
   */
  private final boolean lacksLifeline;

  private @Nullable Port port;
  private @Nullable JSObject lifelineListener;
  private @Nullable ChromeBackForwardCache cache;
  private @Nullable Subscription nextCheck;
  private boolean closed;
  private boolean greeted;
  private boolean lifelinePromised;
  private boolean lifelineArrived;

  /** The place is that of the calling context. */
  ChromeOutgoingPort(String place, Route route, Transport.Receiver client) {
    this.route = route;
    this.client = client;
    lacksLifeline = leadsTo(Place.OFFSCREEN) && place.equals(Place.CONTENT_SCRIPT);
    String name = ChromeIncomingLink.PORT_PREFIX + route.address;
    if (leadsTo(Place.TAB)) {
      port = ChromeRuntime.connectToFrame(name, route.tabId, route.frameId);
    } else {
      name += ":" + ChromeRuntime.random();
      listenForLifeline(ChromeIncomingLink.LIFELINE_PREFIX + name);
      port = ChromeRuntime.connect(name);
    }
    if (port == null) {
      Fibres.soon(() -> end(false));
      return;
    }
    ChromeRuntime.onMessage(port, this::receive);
    ChromeRuntime.onDisconnect(port, this::disconnected);
    if (!Platform.isSurelyWorker()) {
      cache = new ChromeBackForwardCache(() -> end(true));
    }
    if (leadsTo(Place.OFFSCREEN)) {
      // Chrome starts a worker on demand, but a missing offscreen document is common: ask at once.
      check();
    } else {
      nextCheck = Fibres.later(CHECK_MILLIS, this::check);
    }
  }

  @Override
  public boolean post(Node message) {
    // With no port the client is about to learn of the end, which fails the call for that reason.
    return port == null || ChromeRuntime.post(port, message);
  }

  @Override
  protected boolean isReusable() {
    return !lacksLifeline;
  }

  @Override
  public void close() {
    if (closed) {
      return;
    }
    closed = true;
    if (nextCheck != null) {
      nextCheck.close();
    }
    if (cache != null) {
      cache.stopWatching();
    }
    stopListeningForLifeline();
    if (port != null && !ChromeRuntime.isOrphaned()) {
      port.disconnect();
    }
  }

  private void listenForLifeline(String name) {
    OnPort accept =
        lifeline -> {
          if (lifeline.getName().equals(name)) {
            lifelineArrived = true;
            stopListeningForLifeline();
            // Two ports have no order between them, so the last replies get a turn to arrive.
            ChromeRuntime.onDisconnect(lifeline, error -> Fibres.later(0, () -> end(true)));
          }
        };
    lifelineListener = ChromeRuntime.addListener("onConnect", accept);
  }

  /** While this page listens for ports, it holds open those that other pages open (case 1). */
  private void stopListeningForLifeline() {
    if (lifelineListener != null) {
      ChromeRuntime.removeListener("onConnect", lifelineListener);
    }
  }

  private void receive(@Nullable Node message) {
    if (Wire.has(message, Wire.MARK)) {
      greeted = true;
      workerHasAnswered |= leadsTo(Place.WORKER);
      boolean isGreeting = !Wire.has(message, "id");
      if (isGreeting) {
        lifelinePromised = Wire.has(message, "lifeline");
      }
      client.receive(this, message);
    }
  }

  private void disconnected(@Nullable Node error) {
    port = null;
    boolean reached = greeted || !saysNoReceiver(error);
    if (!reached && leadsTo(Place.WORKER) && !workerHasAnswered) {
      // The worker may only have been stopped as it started. A probe wakes it again, and tells.
      probe(reply -> end(!Nodes.isMissing(reply)));
    } else {
      end(reached);
    }
  }

  /** Runs each second, for as long as there is something that Chrome would not report. */
  private void check() {
    if (ChromeRuntime.isOrphaned()) {
      end(true);
      return;
    }
    boolean probing = !leadsTo(Place.TAB) && needsProbes();
    if (probing) {
      probe(this::probed);
    }
    if (probing || Invalidation.canHappen()) {
      nextCheck = Fibres.later(CHECK_MILLIS, this::check);
    }
  }

  /** A probe names no service, so a receiver answers it with an error. Any answer will do. */
  private void probe(OnValue then) {
    ChromeRuntime.sendMessage(Wire.put(Wire.message(), "to", route.address), then);
  }

  private void probed(@Nullable Node reply) {
    if (Nodes.isMissing(reply) && needsProbes()) {
      end(greeted);
    } else if (Wire.has(reply, Wire.MARK)) {
      // A receiver is there. If it has this port, its greeting and lifeline are about to arrive.
      // If they do not, the port went to an earlier receiver, which has gone.
      Fibres.later(
          CHECK_MILLIS,
          () -> {
            if (isUnconfirmed()) {
              end(true);
            }
          });
    }
  }

  private boolean needsProbes() {
    return isUnconfirmed() || lacksLifeline;
  }

  private boolean isUnconfirmed() {
    return !greeted || (lifelinePromised && !lifelineArrived);
  }

  private boolean leadsTo(String address) {
    return route.address.equals(address);
  }

  private static boolean saysNoReceiver(@Nullable Node error) {
    String text = Wire.text(error, "message");
    return text != null && text.endsWith("Receiving end does not exist.");
  }

  /** Closes the port and tells the client, with whether its calls may have got to a receiver. */
  private void end(boolean reached) {
    if (!closed) {
      close();
      client.closed(this, reached || (leadsTo(Place.WORKER) && workerHasAnswered));
    }
  }
}
