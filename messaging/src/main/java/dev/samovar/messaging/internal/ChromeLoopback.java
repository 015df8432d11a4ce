package dev.samovar.messaging.internal;

import dev.samovar.chrome.internal.Fibres;
import dev.samovar.codec.internal.Node;
import org.jspecify.annotations.Nullable;

/**
 * A link from a context to itself, to which Chrome delivers nothing. It hands each message over at
 * once, so that a user gesture reaches the handler.
 */
final class ChromeLoopback extends Link {
  private static final int KEEP_AWAKE_EVERY_MILLIS = 5000;

  private final Transport.@Nullable Receiver server;
  private final Link serverEnd;
  private double keptAwakeAt;

  /** The server is null if this context serves nothing. */
  ChromeLoopback(Transport.Receiver client, Transport.@Nullable Receiver server) {
    this.server = server;
    // Only the worker and the offscreen document have an address of their own to call.
    serverEnd =
        new Link(ChromeRuntime.self(), EXTENSION) {
          @Override
          public boolean post(Node message) {
            client.receive(ChromeLoopback.this, message);
            return true;
          }
        };
    if (server == null) {
      Fibres.soon(() -> client.closed(this, false));
    }
  }

  @Override
  public boolean post(Node message) {
    // A message through Chrome restarts the worker's idle timer, and this one has to do the same,
    // or a worker that is busy calling itself would be stopped. Once in a while is enough.
    if (Fibres.now() - keptAwakeAt > KEEP_AWAKE_EVERY_MILLIS) {
      keptAwakeAt = Fibres.now();
      ChromeRuntime.keepAwake();
    }
    if (server != null) {
      server.receive(serverEnd, message);
    }
    return true;
  }
}
