package dev.samovar.messaging.internal;

import dev.samovar.chrome.Subscription;
import dev.samovar.chrome.internal.Fibres;
import dev.samovar.codec.internal.Node;
import org.jspecify.annotations.Nullable;

/** All that messaging needs from the platform, as seen from one context. */
public interface Transport {
  /** What arrives on links. These methods run on no fibre, so they must not await. */
  interface Receiver {
    /** Takes a message of any shape, and returns whether it will be answered. */
    boolean receive(Link link, @Nullable Node message);

    /**
     * Learns that the other side has gone, or was never there.
     *
     * @param reachedReceiver false only if it is certain that nothing posted on the link arrived
     */
    default void closed(Link link, boolean reachedReceiver) {}
  }

  /** Returns the kind of this context, one of those in {@link Place}. */
  String place();

  /** Gives the server the links that this extension's contexts open to this one. */
  void listen(Receiver server);

  /** Gives the server the links that other extensions and web pages open. */
  void listenOutside(Receiver server);

  /**
   * Opens a link that can be posted on at once, waking the worker if it leads there. The client is
   * told when the link ends, unless it ends the link itself. It is never told before this returns.
   */
  Link connect(Route route, Receiver client);

  /** Gives the subscriber what this extension's contexts publish, this one included. */
  Subscription subscribe(Receiver subscriber);

  /** Gives the subscriber what other extensions and web pages publish. */
  Subscription subscribeOutside(Receiver subscriber);

  /** Sends to this context, the worker and every page of the extension. */
  void publish(Node message);

  /** Sends to every frame of every tab. Only the worker and pages can. */
  void publishToTabs(Node message);

  /** Returns a random name that all the scripts in this context share. */
  String contextId();

  /** Restarts the worker's idle timer, if this is the worker. */
  void keepAwake();

  /** Returns whether this script has outlived its extension. */
  boolean isOrphaned();

  /** Runs the step once, soon after {@link #isOrphaned} becomes true. */
  Subscription onOrphaned(Fibres.Step step);

  /**
   * Makes this script the one that answers for the service. Several scripts can share a frame, and
   * each sees every message; the latest to claim a service wins.
   */
  void claim(String service);

  /**
   * Returns whether this script answers for the service. If no script has claimed it, the latest to
   * claim anything does, so that the caller is told once that the service is unknown.
   */
  boolean answersFor(@Nullable String service);
}
