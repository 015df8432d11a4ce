package dev.samovar.messaging;

import dev.samovar.chrome.Subscription;
import dev.samovar.codec.Codec;
import dev.samovar.messaging.internal.Outside;
import dev.samovar.messaging.internal.TopicChannel;
import org.jspecify.annotations.Nullable;

/**
 * A named, typed announcement to whoever is listening, in any context. Declare it once, in a class
 * that publishers and subscribers share:
 *
 * <pre>{@code
 * static final Topic<Page> SAVED = Topic.of("saved", PageCodec.INSTANCE);
 * }</pre>
 *
 * <p>By default only the extension's own pages and worker publish and subscribe. Subscriptions live
 * in the subscriber, so they do not depend on the worker staying awake. Nothing is kept for those
 * who subscribe later.
 *
 * @param <T> the type of what is published
 */
public final class Topic<T extends @Nullable Object> {
  private final TopicChannel<T> channel;

  private Topic(TopicChannel<T> channel) {
    this.channel = channel;
  }

  /**
   * Receives what is published. It runs on a fibre, so it may await, and {@link Sender#current()}
   * names the publisher. It keeps the worker awake for up to five minutes.
   *
   * @param <T> the type of what is published
   */
  @FunctionalInterface
  public interface Subscriber<T extends @Nullable Object> {
    /** Handles one value, which has passed validation. */
    void receive(T value) throws Exception;
  }

  /** Returns the topic of that name. */
  public static <T extends @Nullable Object> Topic<T> of(String name, Codec<T> codec) {
    return new Topic<>(new TopicChannel<>(name, codec));
  }

  /** Returns a copy on which content scripts may publish. */
  public Topic<T> fromContentScripts() {
    return new Topic<>(channel.fromContentScripts());
  }

  /** Returns a copy that is also sent to the content scripts in every tab. */
  public Topic<T> toContentScripts() {
    return new Topic<>(channel.toContentScripts());
  }

  /**
   * Returns a copy on which the extensions with these ids may publish.
   *
   * @throws IllegalArgumentException if one is not an extension id
   */
  public Topic<T> fromExtensions(String... ids) {
    return new Topic<>(channel.from(Outside.extensions(ids)));
  }

  /**
   * Returns a copy on which web pages of these origins may publish.
   *
   * @throws IllegalArgumentException if one is not in the form that {@link From#origins} takes
   */
  public Topic<T> fromOrigins(String... origins) {
    return new Topic<>(channel.from(Outside.origins(origins)));
  }

  /**
   * Sends the value to every subscriber, those in this context included, and returns at once. It is
   * no error if there is none.
   *
   * @throws InvalidMessageException if the value breaks a constraint
   * @throws LimitExceededException if it is past this context's limits
   * @throws CallRefusedException in a content script, without {@link #fromContentScripts()}
   */
  public void publish(T value) {
    channel.publish(value);
  }

  /**
   * Gives the subscriber everything that is published from now on. In the worker, subscribe in
   * {@code main} before any await, so that a message wakes it and is heard.
   *
   * @throws CallRefusedException in a content script, without {@link #toContentScripts()}
   */
  public Subscription subscribe(Subscriber<? super T> subscriber) {
    return channel.subscribe(subscriber);
  }

  /**
   * In the worker's {@code main}: passes on to content scripts what is published by those who
   * cannot reach tabs, namely other content scripts, the offscreen document and outsiders.
   * Subscribing in the worker does this too. In other contexts it does nothing.
   */
  public void relay() {
    channel.relay();
  }
}
