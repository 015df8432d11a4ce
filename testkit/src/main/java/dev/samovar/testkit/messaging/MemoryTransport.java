package dev.samovar.testkit.messaging;

import dev.samovar.chrome.Subscription;
import dev.samovar.chrome.internal.Fibres;
import dev.samovar.codec.JsonValue;
import dev.samovar.codec.internal.Node;
import dev.samovar.codec.internal.Nodes;
import dev.samovar.messaging.internal.Link;
import dev.samovar.messaging.internal.Registry;
import dev.samovar.messaging.internal.Route;
import dev.samovar.messaging.internal.Transport;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** What one simulated context sees of the browser. */
final class MemoryTransport implements Transport {
  private final SimulatedBrowser browser;
  private final ContextInstance context;
  private final Registry<Receiver> listeners = new Registry<>();
  private final Registry<Receiver> outsideListeners = new Registry<>();
  private final Registry<Fibres.Step> whenOrphaned = new Registry<>();
  private @Nullable Receiver server;
  private boolean orphaned;

  MemoryTransport(SimulatedBrowser browser, ContextInstance context) {
    this.browser = browser;
    this.context = context;
  }

  /** The receiving end of a {@code sendMessage}. */
  private static final class OneShot extends Link {
    private final Consumer<JsonValue> respond;

    OneShot(@Nullable Node sender, Consumer<JsonValue> respond) {
      super(sender, kindOf(sender, Location.EXTENSION_ID));
      this.respond = respond;
    }

    @Override
    protected boolean isOneShot() {
      return true;
    }

    @Override
    public boolean post(Node message) {
      respond.accept(JsonValue.parse(Nodes.stringify(message, 0)));
      return true;
    }
  }

  boolean isServing() {
    return server != null;
  }

  /** Shows a {@code sendMessage} to each listener, and returns whether one will answer. */
  boolean deliver(
      JsonValue sender, boolean external, @Nullable Node message, Consumer<JsonValue> respond) {
    keepAwake();
    Link link = new OneShot((Node) sender.toJs(), respond);
    boolean taken = false;
    for (Receiver listener : external ? outsideListeners : listeners) {
      taken |= listener.receive(link, message);
    }
    return taken;
  }

  /** Cuts this content script off from its extension, as a reload does. */
  void orphan() {
    if (!orphaned) {
      orphaned = true;
      context.later(0, () -> whenOrphaned.forEach(Fibres.Step::step));
    }
  }

  @Override
  public String place() {
    return context.location().place();
  }

  @Override
  public void listen(Receiver receiver) {
    server = receiver;
    listeners.add(receiver);
  }

  @Override
  public void listenOutside(Receiver receiver) {
    outsideListeners.add(receiver);
  }

  @Override
  public Link connect(Route route, Receiver client) {
    ContextInstance callee = browser.receiver(context, route);
    Receiver calleeServer = callee == null ? null : callee.transport().server;
    return callee == null || calleeServer == null
        ? MemoryPort.toNobody(context, client)
        : MemoryPort.open(context, client, callee, calleeServer);
  }

  @Override
  public Subscription subscribe(Receiver subscriber) {
    return listeners.add(subscriber);
  }

  @Override
  public Subscription subscribeOutside(Receiver subscriber) {
    return outsideListeners.add(subscriber);
  }

  @Override
  public void publish(Node message) {
    List<ContextInstance> ownContexts = browser.extensionContexts();
    broadcast(ownContexts, message);
    // A publisher hears itself, and a content script is not among the extension's own contexts.
    if (!ownContexts.contains(context)) {
      broadcast(List.of(context), message);
    }
  }

  @Override
  public void publishToTabs(Node message) {
    broadcast(browser.tabs(), message);
  }

  private void broadcast(List<ContextInstance> receivers, Node message) {
    String text = Nodes.stringify(message, 0);
    JsonValue sender = context.location().sender();
    for (ContextInstance to : receivers) {
      to.later(0, () -> to.transport().deliver(sender, false, Nodes.parse(text), reply -> {}));
    }
  }

  @Override
  public String contextId() {
    return context.location().documentId();
  }

  @Override
  public void keepAwake() {
    browser.keepAwake(context);
  }

  @Override
  public boolean isOrphaned() {
    return orphaned;
  }

  @Override
  public Subscription onOrphaned(Fibres.Step step) {
    return orphaned ? Fibres.later(0, step) : whenOrphaned.add(step);
  }

  /** A simulated context runs one script, which answers for every service. */
  @Override
  public void claim(String service) {}

  @Override
  public boolean answersFor(@Nullable String service) {
    return true;
  }
}
