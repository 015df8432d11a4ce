package dev.samovar.messaging.internal;

import dev.samovar.chrome.Subscription;
import dev.samovar.codec.internal.Node;
import dev.samovar.codec.internal.Nodes;
import org.jspecify.annotations.Nullable;

/** Receives the calls of one context, and starts a fibre for each. */
final class Server implements Transport.Receiver {
  final Chain<Incoming> running = new Chain<>();

  private final Endpoint endpoint;
  private final Chain<Dispatcher> services = new Chain<>();
  private boolean outside;

  private Server(Endpoint endpoint) {
    this.endpoint = endpoint;
  }

  static Server current() {
    Endpoint endpoint = Endpoint.current();
    if (endpoint.server == null) {
      endpoint.server = new Server(endpoint);
      endpoint.transport.listen(endpoint.server);
    }
    return endpoint.server;
  }

  Subscription add(Dispatcher service) {
    endpoint.transport.claim(service.name);
    return services.add(service);
  }

  void listenOutside() {
    if (!outside) {
      outside = true;
      endpoint.transport.listenOutside(this);
    }
  }

  @Override
  public boolean receive(Link link, @Nullable Node message) {
    if (!Wire.has(message, Wire.MARK)
        || Wire.has(message, "topic")
        || (link.single && !isAddressee(message))) {
      return false;
    }
    if (Wire.has(message, "cancel") && !link.single) {
      cancel(link, Wire.get(message, "id"), false);
      return false;
    }
    String name = Wire.text(message, "service");
    if (!endpoint.transport.answersFor(name)) {
      return false;
    }
    Incoming call = new Incoming(endpoint, link, message);
    Node id = Wire.get(message, "id");
    Node arguments = Wire.get(message, "args");
    if (!Wire.isCurrent(message)) {
      call.fail(Wire.WRONG_VERSION);
    } else if (name == null
        || Wire.text(message, "method") == null
        || !(Nodes.isInt(id) || (link.single && Nodes.isNullish(id)))
        || !(Nodes.isObject(arguments) || Nodes.isNullish(arguments))) {
      call.fail(Wire.MALFORMED);
    } else {
      call.run(find(name), running);
    }
    return true;
  }

  @Override
  public void closed(Link link) {
    cancel(link, null, true);
  }

  /** {@code runtime.sendMessage} reaches every page, so those answer only when asked to. */
  private boolean isAddressee(@Nullable Node message) {
    String place = endpoint.transport.place();
    return Wire.has(message, "to")
        ? Wire.is(message, "to", Place.address(place))
        : place.equals(Place.WORKER) || place.equals(Place.CONTENT_SCRIPT);
  }

  private @Nullable Dispatcher find(String name) {
    Dispatcher latest = null;
    for (Chain<Dispatcher> entry = services.next; entry.value != null; entry = entry.next) {
      if (entry.value.name.equals(name)) {
        latest = entry.value;
      }
    }
    return latest;
  }

  private void cancel(Link link, @Nullable Node id, boolean all) {
    for (Chain<Incoming> entry = running.next; entry != running; entry = entry.next) {
      Incoming call = entry.value;
      if (call != null && call.link == link && (all || call.hasId(id))) {
        call.cancel(Wire.CANCELLED);
      }
    }
  }
}
