package dev.samovar.messaging.internal;

import dev.samovar.chrome.Subscription;
import dev.samovar.chrome.internal.Fibres;
import dev.samovar.codec.internal.Node;
import dev.samovar.codec.internal.Nodes;
import dev.samovar.messaging.internal.ChromeRuntime.OnPort;
import dev.samovar.messaging.internal.ChromeRuntime.OnValue;
import dev.samovar.messaging.internal.ChromeRuntime.Port;
import org.jspecify.annotations.Nullable;
import org.teavm.jso.JSObject;

/**
 * The calling end of a port, which makes sure that its end is noticed. Chrome alone does not:
 *
 * <ul>
 *   <li>{@code runtime.connect} reaches every page that listens, and stays open while any of them
 *       lives. So the receiver opens a port back, the lifeline, which has it as its only opener.
 *   <li>For the same reason, a port to nobody may stay open. So a port on which the receiver has
 *       not spoken is probed with {@code sendMessage}, which pages that do not answer let go of.
 *   <li>A receiver that is stopped as it speaks may get out its greeting but not its lifeline. So
 *       the greeting promises the lifeline, and the probing goes on until that has arrived.
 *   <li>A page that returns from the back/forward cache is not told that its ports were closed.
 *   <li>Nor is a content script whose extension was reloaded.
 * </ul>
 */
final class ChromeDialler extends Link {
  private static final int TICK = 1000;

  /** Once it has, a port that finds nobody there was cut off by its being stopped. */
  private static boolean workerHasSpoken;

  private final Route route;
  private final Transport.Receiver client;
  private final boolean inContentScript;
  private final Chain<Subscription> resources = new Chain<>();
  private @Nullable Port port;
  private @Nullable Subscription timer;
  private boolean closed;
  private boolean greeted;
  private boolean lifelinePromised;
  private boolean lifelineArrived;

  ChromeDialler(Transport transport, Route route, Transport.Receiver client) {
    this.route = route;
    this.client = client;
    inContentScript = transport.place().equals(Place.CONTENT_SCRIPT);
    String name = ChromeTransport.PORT_PREFIX + route.address;
    if (route.address.equals(Place.TAB)) {
      port = ChromeRuntime.connectToFrame(name, route.tabId, route.frameId);
    } else {
      name += ":" + ChromeRuntime.random();
      awaitLifeline(ChromeTransport.LIFELINE_PREFIX + name);
      port = ChromeRuntime.connect(name);
    }
    if (port == null) {
      Fibres.soon(() -> end(true));
      return;
    }
    ChromeRuntime.onMessage(port, this::receive);
    ChromeRuntime.onDisconnect(port, this::disconnected);
    if (!ChromeRuntime.isSurelyWorker()) {
      resources.add(ChromeCache.onRestored(() -> end(false)));
    }
    if (route.address.equals(Place.OFFSCREEN)) {
      // It has no chrome.tabs with which to open a lifeline to a content script.
      disposable = inContentScript;
      tick();
    } else {
      timer = Fibres.later(TICK, this::tick);
    }
  }

  /** Listens no longer than it must, as a listener makes this page hold other pages' ports. */
  private void awaitLifeline(String name) {
    JSObject[] listener = new JSObject[1];
    Subscription listening = () -> ChromeRuntime.removeListener("onConnect", listener[0]);
    OnPort accept =
        lifeline -> {
          if (lifeline.getName().equals(name)) {
            lifelineArrived = true;
            listening.close();
            // Replies may still be on their way, since two ports have no order between them.
            ChromeRuntime.onDisconnect(lifeline, error -> Fibres.later(0, () -> end(false)));
          }
        };
    listener[0] = ChromeRuntime.addListener("onConnect", accept);
    resources.add(listening);
  }

  private void receive(@Nullable Node message) {
    if (Wire.has(message, Wire.MARK)) {
      greeted = true;
      workerHasSpoken |= leadsToWorker();
      if (!Wire.has(message, "id")) {
        lifelinePromised = Wire.has(message, "lifeline");
      }
      client.receive(this, message);
    }
  }

  private void disconnected(@Nullable Node error) {
    port = null;
    boolean nobody = !greeted && saysNoReceiver(error);
    if (nobody && leadsToWorker() && !workerHasSpoken) {
      // Chrome says the same of a worker that is stopped as it starts, so this asks once more.
      probe(reply -> end(Nodes.isMissing(reply)));
    } else {
      end(nobody);
    }
  }

  private boolean leadsToWorker() {
    return route.address.equals(Place.WORKER);
  }

  private void probe(OnValue then) {
    ChromeRuntime.send(Wire.put(Wire.message(), "to", route.address), then);
  }

  private void tick() {
    if (ChromeRuntime.isOrphaned()) {
      end(false);
      return;
    }
    boolean doubtful = !route.address.equals(Place.TAB) && (isUnconfirmed() || disposable);
    if (doubtful) {
      probe(this::probed);
    }
    if (doubtful || inContentScript) {
      timer = Fibres.later(TICK, this::tick);
    }
  }

  private boolean isUnconfirmed() {
    return !greeted || (lifelinePromised && !lifelineArrived);
  }

  private void probed(@Nullable Node reply) {
    if (Nodes.isMissing(reply) && (isUnconfirmed() || disposable)) {
      end(!greeted);
    } else if (Wire.has(reply, Wire.MARK)) {
      // If that one does not confirm it soon, the port went to another that it has replaced.
      Fibres.later(
          TICK,
          () -> {
            if (isUnconfirmed()) {
              end(false);
            }
          });
    }
  }

  private static boolean saysNoReceiver(@Nullable Node error) {
    String text = Wire.text(error, "message");
    return text != null && text.endsWith("Receiving end does not exist.");
  }

  @Override
  public boolean post(Node message) {
    return port == null || ChromeRuntime.post(port, message);
  }

  private void end(boolean neverReached) {
    if (!closed) {
      unreached = neverReached && !(leadsToWorker() && workerHasSpoken);
      close();
      client.closed(this);
    }
  }

  @Override
  public void close() {
    if (closed) {
      return;
    }
    closed = true;
    if (timer != null) {
      timer.close();
    }
    for (Chain<Subscription> entry = resources.next; entry.value != null; entry = entry.next) {
      entry.value.close();
    }
    if (port != null && !ChromeRuntime.isOrphaned()) {
      port.disconnect();
    }
  }
}
