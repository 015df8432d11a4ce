package dev.samovar.messaging.internal;

import static dev.samovar.chrome.meta.Context.CONTENT_SCRIPT;
import static dev.samovar.chrome.meta.Context.DEVTOOLS;
import static dev.samovar.chrome.meta.Context.OFFSCREEN;
import static dev.samovar.chrome.meta.Context.PAGE;
import static dev.samovar.chrome.meta.Context.WORKER;

import dev.samovar.chrome.Subscription;
import dev.samovar.chrome.internal.Fibres;
import dev.samovar.chrome.meta.ChromeApi;
import dev.samovar.codec.internal.Node;
import dev.samovar.codec.internal.Nodes;
import dev.samovar.messaging.internal.ChromeRuntime.OnMessage;
import dev.samovar.messaging.internal.ChromeRuntime.OnPort;
import dev.samovar.messaging.internal.ChromeRuntime.Port;
import org.jspecify.annotations.Nullable;
import org.teavm.jso.JSBody;
import org.teavm.jso.JSObject;

/** Calls over Chrome's ports, and topics over {@code sendMessage}. */
final class ChromeTransport implements Transport {
  static final String PORT_PREFIX = "samovar:";
  static final String LIFELINE_PREFIX = "lifeline:";

  private static final int ORPHAN_POLL = 500;

  private final String id = ChromeRuntime.id();
  private final String place =
      ChromeRuntime.isSurelyWorker() ? Place.WORKER : ChromeRuntime.place();

  /** Stands for this script among those that share the context. */
  private final Node script = Nodes.newObject();

  private @Nullable Receiver server;

  /** The receiving end of a port or of one message. */
  private static final class Accepted extends Link {
    private final JSObject way;

    Accepted(JSObject way, boolean single) {
      this.way = way;
      this.single = single;
    }

    @Override
    public boolean post(Node message) {
      return ChromeRuntime.post(way, message);
    }
  }

  @Override
  public String place() {
    return place;
  }

  @Override
  @ChromeApi(
      value = "runtime.onConnect",
      contexts = {WORKER, PAGE, DEVTOOLS, OFFSCREEN, CONTENT_SCRIPT})
  public void listen(Receiver receiver) {
    server = receiver;
    listen("onConnect", "onMessage", receiver);
  }

  @Override
  public void listenOutside(Receiver receiver) {
    listen("onConnectExternal", "onMessageExternal", receiver);
  }

  private void listen(String portEvent, String messageEvent, Receiver receiver) {
    ChromeRuntime.addListener(portEvent, (OnPort) port -> accept(port, receiver));
    ChromeRuntime.addListener(messageEvent, listener(receiver));
  }

  private OnMessage listener(Receiver receiver) {
    return (message, sender, respond) ->
        receiver.receive(new Accepted(respond, true).openedBy(sender, id), message);
  }

  /** Leaves other ports alone: disconnecting one would close it for its real receiver too. */
  private void accept(Port port, Receiver receiver) {
    String name = port.getName();
    String plain = PORT_PREFIX.concat(Place.address(place));
    if (!name.startsWith(plain)) {
      return;
    }
    Link link = new Accepted(port, false).openedBy(port.getSender(), id);
    Port lifeline = name.equals(plain) ? null : lifeline(LIFELINE_PREFIX.concat(name), link, port);
    Node greeting = Wire.message();
    if (lifeline != null) {
      Nodes.put(greeting, "lifeline", Nodes.ofBoolean(true));
      // A greeting without it takes the promise back, should the caller be out of reach.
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
          receiver.closed(link);
        });
  }

  /** Opens the port whose closing tells the caller that this context has gone. */
  private static @Nullable Port lifeline(String name, Link link, Port port) {
    if (link.kind == Link.EXTENSION) {
      return ChromeRuntime.connect(name);
    }
    return link.kind == Link.CONTENT_SCRIPT
        ? ChromeRuntime.connectToSender(name, port.getSender())
        : null;
  }

  @Override
  @ChromeApi(
      value = "runtime.connect",
      contexts = {WORKER, PAGE, DEVTOOLS, OFFSCREEN, CONTENT_SCRIPT})
  public Link connect(Route route, Receiver client) {
    // Chrome delivers nothing to the context that sent it.
    return route.address.equals(place)
        ? new ChromeLoopback(client, server)
        : new ChromeDialler(this, route, client);
  }

  @Override
  @ChromeApi(
      value = "runtime.onMessage",
      contexts = {WORKER, PAGE, DEVTOOLS, OFFSCREEN, CONTENT_SCRIPT})
  public Subscription hear(Receiver subscriber) {
    JSObject listener = ChromeRuntime.addListener("onMessage", listener(subscriber));
    subscribers(ChromeRuntime.shared()).add(listener);
    return () -> {
      ChromeRuntime.removeListener("onMessage", listener);
      subscribers(ChromeRuntime.shared()).delete(listener);
    };
  }

  @Override
  public Subscription hearOutside(Receiver subscriber) {
    JSObject listener = ChromeRuntime.addListener("onMessageExternal", listener(subscriber));
    return () -> ChromeRuntime.removeListener("onMessageExternal", listener);
  }

  @Override
  @ChromeApi(
      value = "runtime.sendMessage",
      contexts = {WORKER, PAGE, DEVTOOLS, OFFSCREEN, CONTENT_SCRIPT})
  public void publish(Node message) {
    ChromeRuntime.send(message, reply -> {});
    deliverHere(subscribers(ChromeRuntime.shared()), message, ChromeRuntime.self());
  }

  @Override
  public void publishToTabs(Node message) {
    ChromeRuntime.sendToTabs(message);
  }

  @Override
  public String token() {
    return token(ChromeRuntime.shared(), ChromeRuntime.random());
  }

  @Override
  public void keepAwake() {
    ChromeRuntime.keepAwake();
  }

  @Override
  public boolean isOrphaned() {
    return ChromeRuntime.isOrphaned();
  }

  /** Chrome has no event for it, and an open port would keep waking the worker, so this polls. */
  @Override
  public Subscription onOrphaned(Fibres.Step step) {
    Subscription[] timer = {() -> {}};
    if (place.equals(Place.CONTENT_SCRIPT)) {
      poll(timer, step);
    }
    return () -> timer[0].close();
  }

  private void poll(Subscription[] timer, Fibres.Step step) {
    timer[0] = Fibres.later(ORPHAN_POLL, isOrphaned() ? step : () -> poll(timer, step));
  }

  @Override
  public void claim(String service) {
    if (!ChromeRuntime.isSurelyWorker()) {
      claim(ChromeRuntime.shared(), service, script);
    }
  }

  @Override
  public boolean answersFor(@Nullable String service) {
    return ChromeRuntime.isSurelyWorker() || answersFor(ChromeRuntime.shared(), service, script);
  }

  private interface Listeners extends JSObject {
    void add(JSObject listener);

    void delete(JSObject listener);
  }

  @JSBody(params = "shared", script = "return shared.topics || (shared.topics = new Set());")
  private static native Listeners subscribers(JSObject shared);

  @JSBody(
      params = {"listeners", "message", "sender"},
      script =
          "listeners.forEach(function (listener) { queueMicrotask(function () {"
              + " if (listeners.has(listener)) listener(message, sender); }); });")
  private static native void deliverHere(Listeners listeners, Node message, Node sender);

  @JSBody(
      params = {"shared", "fresh"},
      script = "return shared.token || (shared.token = fresh);")
  private static native String token(JSObject shared, String fresh);

  @JSBody(
      params = {"shared", "service", "script"},
      script = "shared.services.set(service, shared.latest = script);")
  private static native void claim(JSObject shared, String service, Node script);

  @JSBody(
      params = {"shared", "service", "script"},
      script = "return (shared.services.get(service) || shared.latest) === script;")
  private static native boolean answersFor(JSObject shared, @Nullable String service, Node script);
}
