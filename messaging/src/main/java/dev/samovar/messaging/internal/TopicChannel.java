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
 *
 * <p>Content scripts hear only what is sent to their tab, and only the worker and pages can send
 * there. For any other publisher the worker <em>relays</em>: it sends a copy to the tabs.
 */
public final class TopicChannel<T extends @Nullable Object> {
  /**
   * How long a subscriber may keep the worker awake for one value. It has no deadline, and one that
   * is stuck must not do so for ever. This is the time that Chrome allows for one event.
   */
  private static final int SUBSCRIBER_MILLIS = 300_000;

  private final String name;
  private final Codec<T> codec;
  private final boolean fromContentScripts;
  private final boolean toContentScripts;
  private final @Nullable Outside outside;

  public TopicChannel(String name, Codec<T> codec) {
    this(name, codec, false, false, null);
  }

  private TopicChannel(
      String name,
      Codec<T> codec,
      boolean fromContentScripts,
      boolean toContentScripts,
      @Nullable Outside outside) {
    this.name = name;
    this.codec = codec;
    this.fromContentScripts = fromContentScripts;
    this.toContentScripts = toContentScripts;
    this.outside = outside;
  }

  public TopicChannel<T> fromContentScripts() {
    return new TopicChannel<>(name, codec, true, toContentScripts, outside);
  }

  public TopicChannel<T> toContentScripts() {
    return new TopicChannel<>(name, codec, fromContentScripts, true, outside);
  }

  public TopicChannel<T> from(Outside more) {
    Outside before = outside;
    Outside all = before == null ? more : link -> before.has(link) || more.has(link);
    return new TopicChannel<>(name, codec, fromContentScripts, toContentScripts, all);
  }

  public void publish(T value) {
    Endpoint endpoint = Endpoint.current();
    Transport transport = endpoint.transport();
    refuseContentScript(transport, fromContentScripts, "publish. Add fromContentScripts()");
    Fields fields = new Fields(Wire.put(Wire.message(), "topic", name));
    Node message = fields.write("value", codec, value).object();
    if (fields.error() != null) {
      throw Failures.invalid(subject(), fields.error());
    }
    Node overLimit = endpoint.checkSize(message, Wire.VALUE_ENVELOPE);
    if (overLimit != null) {
      throw Failures.overLimit(subject(), overLimit);
    }
    if (transport.isOrphaned()) {
      return;
    }
    if (toContentScripts) {
      if (transport.place().equals(Place.WORKER) || transport.place().equals(Place.PAGE)) {
        transport.publishToTabs(copyForTabs(Wire.get(message, "value")));
      } else {
        // This asks the worker to relay the value.
        Wire.put(message, "source", transport.contextId());
      }
    }
    transport.publish(message);
  }

  public Subscription subscribe(Topic.Subscriber<? super T> subscriber) {
    Endpoint endpoint = Endpoint.current();
    Transport transport = endpoint.transport();
    refuseContentScript(transport, toContentScripts, "subscribe. Add toContentScripts()");
    relay();
    return listen(
        endpoint,
        (publisher, message, value) ->
            Fibres.start(
                () -> {
                  // This is no call, but Sender.current() looks for one.
                  new Incoming(endpoint, publisher, null).makeCurrent();
                  Watchdog awake = new Watchdog(transport, SUBSCRIBER_MILLIS, () -> {});
                  try {
                    subscriber.receive(value);
                  } finally {
                    awake.stop();
                  }
                }));
  }

  /** In the worker, starts relaying this topic, unless that has started already. */
  public void relay() {
    Endpoint endpoint = Endpoint.current();
    Transport transport = endpoint.transport();
    if (!toContentScripts
        || !transport.place().equals(Place.WORKER)
        || !endpoint.markRelayed(name)) {
      return;
    }
    listen(
        endpoint,
        (publisher, message, value) -> {
          if (publisher.kind() != Link.EXTENSION || Wire.has(message, "source")) {
            Node copy = copyForTabs(Fields.encode(codec, value));
            Nodes.put(copy, "publisher", Nodes.ofNumber(publisher.kind()));
            transport.publishToTabs(Wire.put(copy, "source", Wire.text(message, "source")));
          }
        });
  }

  /** Takes a value that is valid, and whose publisher the topic lets in. */
  private interface Listener<T extends @Nullable Object> {
    void accept(Link publisher, @Nullable Node message, T value);
  }

  private Subscription listen(Endpoint endpoint, Listener<T> listener) {
    Transport transport = endpoint.transport();
    Transport.Receiver receiver =
        (link, message) -> {
          if (isMeantFor(transport, message) && admits(link)) {
            deliver(endpoint, link, message, listener);
          }
          return false;
        };
    Subscription insiders = transport.subscribe(receiver);
    if (outside == null) {
      return insiders;
    }
    Subscription outsiders = transport.subscribeOutside(receiver);
    return () -> {
      insiders.close();
      outsiders.close();
    };
  }

  /**
   * The copy for the tabs also reaches two who have had the value already: an extension page that
   * is open in a tab, and a content script that published it. Both leave the copy alone.
   */
  private boolean isMeantFor(Transport transport, @Nullable Node message) {
    return Wire.isCurrent(message)
        && Wire.is(message, "topic", name)
        && (!Wire.has(message, "to")
            || (Wire.is(message, "to", transport.place())
                && !Wire.is(message, "source", transport.contextId())));
  }

  private boolean admits(Link link) {
    return switch (link.kind()) {
      case Link.EXTENSION -> true;
      case Link.CONTENT_SCRIPT -> fromContentScripts;
      default -> outside != null && outside.has(link);
    };
  }

  private void deliver(Endpoint endpoint, Link link, @Nullable Node message, Listener<T> listener) {
    Node overLimit = endpoint.checkSize(message, Wire.VALUE_ENVELOPE);
    if (overLimit != null) {
      drop(link, Failures.overLimit(subject(), overLimit));
      return;
    }
    Fields fields = new Fields(message);
    T value = fields.read("value", codec);
    if (fields.error() != null) {
      drop(link, Failures.invalid(subject(), fields.error()));
      return;
    }
    listener.accept(publisherOf(link, message), message, value);
  }

  /**
   * Chrome names the worker as the sender of a relayed value, and a subscriber must not trust the
   * value for that reason. So the copy says what kind of sender published it. It says no more, as
   * that would tell one tab about another.
   */
  private static Link publisherOf(Link link, @Nullable Node message) {
    Node kind = Wire.get(message, "publisher");
    if (link.kind() != Link.EXTENSION || !Nodes.isInt(kind)) {
      return link;
    }
    return new Link(null, (int) Nodes.numberValue(kind)) {
      @Override
      public boolean post(Node reply) {
        return false;
      }
    };
  }

  /** Only the extension's own mistakes are reported, so that others cannot fill the console. */
  private static void drop(Link link, MessagingException reason) {
    if (link.kind() == Link.EXTENSION) {
      Fibres.report(reason);
    }
  }

  private Node copyForTabs(@Nullable Node value) {
    Node copy = Wire.put(Wire.put(Wire.message(), "topic", name), "to", Place.CONTENT_SCRIPT);
    Nodes.put(copy, "value", value);
    return copy;
  }

  private void refuseContentScript(Transport transport, boolean allowed, String advice) {
    if (!allowed && transport.place().equals(Place.CONTENT_SCRIPT)) {
      throw new CallRefusedException(
          subject() + ": content scripts may not " + advice + " where it is declared.");
    }
  }

  private String subject() {
    return "Topic " + name;
  }
}
