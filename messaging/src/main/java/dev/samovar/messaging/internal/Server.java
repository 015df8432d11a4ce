package dev.samovar.messaging.internal;

import dev.samovar.chrome.Subscription;
import dev.samovar.codec.internal.Node;
import dev.samovar.codec.internal.Nodes;
import org.jspecify.annotations.Nullable;

/** Receives the calls to one context, and starts a fibre for each. */
final class Server implements Transport.Receiver {
  private final Endpoint endpoint;
  private final Registry<Dispatcher> services = new Registry<>();

  /** The calls that count against their caller's limit. */
  private final Registry<Incoming> running = new Registry<>();

  private boolean listensOutside;

  Server(Endpoint endpoint) {
    this.endpoint = endpoint;
  }

  Subscription add(Dispatcher service) {
    endpoint.transport().claim(service.name);
    return services.add(service);
  }

  /** Takes calls from other extensions and web pages too. */
  void listenOutside() {
    if (!listensOutside) {
      listensOutside = true;
      endpoint.transport().listenOutside(this);
    }
  }

  int runningCalls() {
    return running.size();
  }

  @Override
  public boolean receive(Link link, @Nullable Node message) {
    if (!Wire.has(message, Wire.MARK)
        || Wire.has(message, "topic")
        || (link.isOneShot() && !isAddressedHere(message))) {
      return false;
    }
    Node id = Wire.get(message, "id");
    if (Wire.has(message, "cancel") && !link.isOneShot()) {
      cancel(link, false, id);
      return false;
    }
    String name = Wire.text(message, "service");
    if (!endpoint.transport().answersFor(name)) {
      return false;
    }
    Incoming call = new Incoming(endpoint, link, message);
    Node arguments = Wire.get(message, "args");
    if (!Wire.isCurrent(message)) {
      call.fail(Wire.WRONG_VERSION);
    } else if (name == null
        || Wire.text(message, "method") == null
        || !(Nodes.isInt(id) || (link.isOneShot() && Nodes.isNullish(id)))
        || !(Nodes.isObject(arguments) || Nodes.isNullish(arguments))) {
      call.fail(Wire.MALFORMED);
    } else {
      int others = runningFor(link);
      call.run(find(name), others, running.add(call));
    }
    return true;
  }

  @Override
  public void closed(Link link, boolean reachedReceiver) {
    cancel(link, true, null);
  }

  /** Cancels all calls that came on the link, or else the one with the id. */
  private void cancel(Link link, boolean all, @Nullable Node id) {
    for (Incoming call : running) {
      if (call.link() == link && (all || call.hasId(id))) {
        call.cancel(Wire.CANCELLED);
      }
    }
  }

  /**
   * {@code runtime.sendMessage} reaches every page of the extension as well as the worker, and the
   * first reply wins. So a page answers only a message that names it.
   */
  private boolean isAddressedHere(@Nullable Node message) {
    String place = endpoint.transport().place();
    return Wire.has(message, "to")
        ? Wire.is(message, "to", Place.address(place))
        : place.equals(Place.WORKER) || place.equals(Place.CONTENT_SCRIPT);
  }

  /** Counts the running calls of whoever opened the link, on this link or any other. */
  private int runningFor(Link link) {
    int count = 0;
    for (Incoming call : running) {
      if (call.link().hasSameCallerAs(link)) {
        count++;
      }
    }
    return count;
  }

  private @Nullable Dispatcher find(String name) {
    Dispatcher latest = null;
    for (Dispatcher service : services) {
      if (service.name.equals(name)) {
        latest = service;
      }
    }
    return latest;
  }
}
