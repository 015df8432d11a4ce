package dev.samovar.messaging.internal;

import static dev.samovar.chrome.meta.Context.CONTENT_SCRIPT;
import static dev.samovar.chrome.meta.Context.DEVTOOLS;
import static dev.samovar.chrome.meta.Context.OFFSCREEN;
import static dev.samovar.chrome.meta.Context.PAGE;
import static dev.samovar.chrome.meta.Context.WORKER;

import dev.samovar.chrome.Subscription;
import dev.samovar.chrome.internal.Fibres;
import dev.samovar.chrome.internal.Invalidation;
import dev.samovar.chrome.internal.Platform;
import dev.samovar.chrome.meta.ChromeApi;
import dev.samovar.codec.internal.Node;
import dev.samovar.codec.internal.Nodes;
import dev.samovar.messaging.internal.ChromeRuntime.OnPort;
import org.jspecify.annotations.Nullable;
import org.teavm.jso.JSObject;

/**
 * Carries calls over Chrome's ports, and topics over {@code sendMessage}. The {@link ChromeApi}
 * annotations tell the build's checks which API each method stands for.
 */
final class ChromeTransport implements Transport {
  private static final int ORPHAN_POLL_MILLIS = 500;

  private final String id = ChromeRuntime.id();
  private final String place = Platform.isSurelyWorker() ? Place.WORKER : ChromeRuntime.place();

  /** Stands for this script among those that share the context. */
  private final Node script = Nodes.newObject();

  private @Nullable Receiver server;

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
    OnPort accept = port -> ChromeIncomingLink.accept(port, place, id, receiver);
    ChromeRuntime.addListener(portEvent, accept);
    addMessageListener(messageEvent, receiver);
  }

  private JSObject addMessageListener(String event, Receiver receiver) {
    return ChromeRuntime.addListener(event, ChromeIncomingLink.messageListener(id, receiver));
  }

  @Override
  @ChromeApi(
      value = "runtime.connect",
      contexts = {WORKER, PAGE, DEVTOOLS, OFFSCREEN, CONTENT_SCRIPT})
  public Link connect(Route route, Receiver client) {
    return route.address.equals(place)
        ? new ChromeLoopback(client, server)
        : new ChromeOutgoingPort(place, route, client);
  }

  @Override
  @ChromeApi(
      value = "runtime.onMessage",
      contexts = {WORKER, PAGE, DEVTOOLS, OFFSCREEN, CONTENT_SCRIPT})
  public Subscription subscribe(Receiver subscriber) {
    JSObject listener = addMessageListener("onMessage", subscriber);
    ChromeSharedState.subscribers().add(listener);
    return () -> {
      ChromeRuntime.removeListener("onMessage", listener);
      ChromeSharedState.subscribers().delete(listener);
    };
  }

  @Override
  public Subscription subscribeOutside(Receiver subscriber) {
    JSObject listener = addMessageListener("onMessageExternal", subscriber);
    return () -> ChromeRuntime.removeListener("onMessageExternal", listener);
  }

  @Override
  @ChromeApi(
      value = "runtime.sendMessage",
      contexts = {WORKER, PAGE, DEVTOOLS, OFFSCREEN, CONTENT_SCRIPT})
  public void publish(Node message) {
    ChromeRuntime.sendMessage(message, reply -> {});
    ChromeSharedState.publishHere(message);
  }

  @Override
  public void publishToTabs(Node message) {
    ChromeRuntime.sendToTabs(message);
  }

  @Override
  public String contextId() {
    return ChromeSharedState.contextId();
  }

  @Override
  public void keepAwake() {
    ChromeRuntime.keepAwake();
  }

  @Override
  public boolean isOrphaned() {
    return ChromeRuntime.isOrphaned();
  }

  /**
   * Chrome has no event for a reload. A port that is kept open would close then, but it would also
   * close at each stop of the worker, and opening it again would wake that. So this polls.
   */
  @Override
  public Subscription onOrphaned(Fibres.Step step) {
    Subscription[] timer = {() -> {}};
    if (Invalidation.canHappen()) {
      poll(timer, step);
    }
    return () -> timer[0].close();
  }

  private void poll(Subscription[] timer, Fibres.Step step) {
    timer[0] = Fibres.later(ORPHAN_POLL_MILLIS, isOrphaned() ? step : () -> poll(timer, step));
  }

  @Override
  public void claim(String service) {
    if (!Platform.isSurelyWorker()) {
      ChromeSharedState.claim(service, script);
    }
  }

  @Override
  public boolean answersFor(@Nullable String service) {
    return Platform.isSurelyWorker() || ChromeSharedState.answersFor(service, script);
  }
}
