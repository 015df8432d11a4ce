package dev.samovar.messaging.internal;

import dev.samovar.chrome.Subscription;
import dev.samovar.chrome.internal.Fibres;
import dev.samovar.codec.Codec;
import dev.samovar.codec.internal.Node;
import dev.samovar.codec.internal.Nodes;
import dev.samovar.messaging.CallRefusedException;
import dev.samovar.messaging.MessagingException;
import dev.samovar.messaging.Topic;
import org.jspecify.annotations.Nullable;

/**
 * The workings of a {@link Topic}. Publishing is a broadcast and nobody keeps a list of
 * subscribers, so there is nothing for the worker to forget when it stops.
 */
public final class Channel<T extends @Nullable Object> {
  private final String name;
  private final Codec<T> codec;
  private final boolean fromContent;
  private final boolean toContent;
  private final @Nullable Outside outside;

  public Channel(String name, Codec<T> codec) {
    this(name, codec, false, false, null);
  }

  private Channel(
      String name,
      Codec<T> codec,
      boolean fromContent,
      boolean toContent,
      @Nullable Outside outside) {
    this.name = name;
    this.codec = codec;
    this.fromContent = fromContent;
    this.toContent = toContent;
    this.outside = outside;
  }

  public Channel<T> fromContentScripts() {
    return new Channel<>(name, codec, true, toContent, outside);
  }

  public Channel<T> toContentScripts() {
    return new Channel<>(name, codec, fromContent, true, outside);
  }

  public Channel<T> from(Outside more) {
    Outside before = outside;
    Outside all = before == null ? more : link -> before.has(link) || more.has(link);
    return new Channel<>(name, codec, fromContent, toContent, all);
  }

  public void publish(T value) {
    Endpoint endpoint = Endpoint.current();
    Transport transport = endpoint.transport;
    refuseContentScript(transport, fromContent, "publish. Add fromContentScripts()");
    Fields fields = new Fields(Wire.put(Wire.message(), "topic", name));
    Node message = fields.write("value", codec, value).object;
    if (fields.invalid != null) {
      throw Failures.invalid(subject(), fields.invalid);
    }
    Node overLimit = endpoint.overLimit(message, false);
    if (overLimit != null) {
      throw Failures.overLimit(subject(), overLimit);
    }
    if (transport.isOrphaned()) {
      return;
    }
    if (toContent) {
      if (transport.place().equals(Place.WORKER) || transport.place().equals(Place.PAGE)) {
        transport.publishToTabs(forContentScripts(Wire.get(message, "value")));
      } else {
        Wire.put(message, "source", transport.token());
      }
    }
    transport.publish(message);
  }

  public Subscription subscribe(Topic.Subscriber<? super T> subscriber) {
    Endpoint endpoint = Endpoint.current();
    refuseContentScript(endpoint.transport, toContent, "subscribe. Add toContentScripts()");
    relay();
    return hear(
        endpoint,
        (link, message, value) ->
            Fibres.start(
                () -> {
                  new Incoming(endpoint, link, null).makeCurrent();
                  Watchdog awake = new Watchdog(endpoint.transport, 0, () -> {});
                  try {
                    subscriber.receive(value);
                  } finally {
                    awake.stop();
                  }
                }));
  }

  public void relay() {
    Endpoint endpoint = Endpoint.current();
    if (endpoint.relayedTopics == null) {
      endpoint.relayedTopics = Nodes.newObject();
    }
    if (!toContent
        || !endpoint.transport.place().equals(Place.WORKER)
        || Wire.has(endpoint.relayedTopics, name)) {
      return;
    }
    Wire.put(endpoint.relayedTopics, name, name);
    hear(
        endpoint,
        (link, message, value) -> {
          if (link.kind != Link.EXTENSION || Wire.has(message, "source")) {
            Node copy = forContentScripts(Fields.encode(codec, value));
            Nodes.put(copy, "publisher", Nodes.ofNumber(link.kind));
            endpoint.transport.publishToTabs(
                Wire.put(copy, "source", Wire.text(message, "source")));
          }
        });
  }

  private interface Listener<T extends @Nullable Object> {
    void heard(Link publisher, @Nullable Node message, T value);
  }

  private Subscription hear(Endpoint endpoint, Listener<T> listener) {
    Transport.Receiver receiver =
        (link, message) -> {
          if (isFor(endpoint.transport, message) && admits(link)) {
            deliver(endpoint, link, message, listener);
          }
          return false;
        };
    Subscription inner = endpoint.transport.hear(receiver);
    if (outside == null) {
      return inner;
    }
    Subscription outer = endpoint.transport.hearOutside(receiver);
    return () -> {
      inner.close();
      outer.close();
    };
  }

  /** An extension page in a tab gets the tabs' copy too, and a publisher its own relayed one. */
  private boolean isFor(Transport transport, @Nullable Node message) {
    return Wire.isCurrent(message)
        && Wire.is(message, "topic", name)
        && (!Wire.has(message, "to")
            || (Wire.is(message, "to", transport.place())
                && !Wire.is(message, "source", transport.token())));
  }

  private boolean admits(Link link) {
    return link.kind == Link.EXTENSION
        || (link.kind == Link.CONTENT_SCRIPT ? fromContent : outside != null && outside.has(link));
  }

  private void deliver(Endpoint endpoint, Link link, @Nullable Node message, Listener<T> listener) {
    Node overLimit = endpoint.overLimit(message, false);
    if (overLimit != null) {
      drop(link, Failures.overLimit(subject(), overLimit));
      return;
    }
    Fields fields = new Fields(message);
    T value = fields.read("value", codec);
    if (fields.invalid != null) {
      drop(link, Failures.invalid(subject(), fields.invalid));
      return;
    }
    // A relayed value must not borrow the worker's trust, nor tell one tab about another.
    Node publisher = Wire.get(message, "publisher");
    if (link.kind == Link.EXTENSION && Nodes.isInt(publisher)) {
      link.sender = null;
      link.kind = (int) Nodes.numberValue(publisher);
    }
    listener.heard(link, message, value);
  }

  /**
   * Only the extension's own mistakes are reported: others must not be able to fill the console.
   */
  private static void drop(Link link, MessagingException reason) {
    if (link.kind == Link.EXTENSION) {
      Fibres.report(reason);
    }
  }

  private Node forContentScripts(@Nullable Node value) {
    Node copy = Wire.put(Wire.put(Wire.message(), "topic", name), "to", Place.CONTENT_SCRIPT);
    Nodes.put(copy, "value", value);
    return copy;
  }

  private void refuseContentScript(Transport transport, boolean open, String advice) {
    if (!open && transport.place().equals(Place.CONTENT_SCRIPT)) {
      throw new CallRefusedException(
          subject() + ": content scripts may not " + advice + " where it is declared.");
    }
  }

  private String subject() {
    return "Topic " + name;
  }
}
