package dev.samovar.testkit.messaging;

import dev.samovar.chrome.Subscription;
import dev.samovar.chrome.internal.Fibres;
import dev.samovar.codec.JsonValue;
import dev.samovar.codec.internal.Node;
import dev.samovar.codec.internal.Nodes;
import dev.samovar.messaging.internal.Chain;
import dev.samovar.messaging.internal.Link;
import dev.samovar.messaging.internal.Route;
import dev.samovar.messaging.internal.Transport;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** What one simulated context sees of the browser. */
final class MemoryTransport implements Transport {
  private final Switchboard board;
  private final Life life;
  private final Chain<Receiver> listeners = new Chain<>();
  private final Chain<Receiver> outsideListeners = new Chain<>();
  private final Chain<Fibres.Step> whenOrphaned = new Chain<>();
  private @Nullable Receiver server;
  private boolean orphaned;

  MemoryTransport(Switchboard board, Life life) {
    this.board = board;
    this.life = life;
  }

  /** The receiving end of a {@code sendMessage}. */
  private static final class Single extends Link {
    private final Consumer<JsonValue> respond;

    Single(Consumer<JsonValue> respond) {
      this.respond = respond;
      single = true;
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
    boolean[] taken = {false};
    (external ? outsideListeners : listeners)
        .forEach(
            listener -> {
              Link link = new Single(respond).openedBy((Node) sender.toJs(), Address.EXTENSION_ID);
              taken[0] |= listener.receive(link, message);
            });
    return taken[0];
  }

  void orphan() {
    if (!orphaned) {
      orphaned = true;
      life.later(0, () -> whenOrphaned.forEach(Fibres.Step::step));
    }
  }

  @Override
  public String place() {
    return life.address.place();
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
    Life callee = board.receiver(life, route);
    return callee == null || callee.transport.server == null
        ? MemoryPort.toNobody(life, client)
        : MemoryPort.open(life, client, callee, callee.transport.server);
  }

  @Override
  public Subscription hear(Receiver subscriber) {
    return listeners.add(subscriber);
  }

  @Override
  public Subscription hearOutside(Receiver subscriber) {
    return outsideListeners.add(subscriber);
  }

  @Override
  public void publish(Node message) {
    List<Life> others = board.extensionContexts();
    broadcast(others, message);
    if (!others.contains(life)) {
      broadcast(List.of(life), message);
    }
  }

  @Override
  public void publishToTabs(Node message) {
    broadcast(board.tabs(), message);
  }

  private void broadcast(List<Life> receivers, Node message) {
    String text = Nodes.stringify(message, 0);
    JsonValue sender = life.address.sender();
    for (Life to : receivers) {
      to.later(0, () -> to.transport.deliver(sender, false, Nodes.parse(text), reply -> {}));
    }
  }

  @Override
  public String token() {
    return life.address.documentId();
  }

  @Override
  public void keepAwake() {
    board.keepAwake(life);
  }

  @Override
  public boolean isOrphaned() {
    return orphaned;
  }

  @Override
  public Subscription onOrphaned(Fibres.Step step) {
    return orphaned ? Fibres.later(0, step) : whenOrphaned.add(step);
  }

  @Override
  public void claim(String service) {}

  @Override
  public boolean answersFor(@Nullable String service) {
    return true;
  }
}
