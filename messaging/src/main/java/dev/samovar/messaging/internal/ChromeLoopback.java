package dev.samovar.messaging.internal;

import dev.samovar.chrome.internal.Fibres;
import dev.samovar.codec.internal.Node;
import org.jspecify.annotations.Nullable;

/** A link from a context to itself. It delivers at once, so a user gesture reaches the handler. */
final class ChromeLoopback extends Link {
  private static final int AWAKE_FOR = 5000;

  private final Transport.@Nullable Receiver server;
  private final Link back;
  private double awoken;

  ChromeLoopback(Transport.Receiver client, Transport.@Nullable Receiver server) {
    this.server = server;
    back =
        new Link() {
          @Override
          public boolean post(Node message) {
            client.receive(ChromeLoopback.this, message);
            return true;
          }
        }.openedBy(ChromeRuntime.self(), ChromeRuntime.id());
    if (server == null) {
      unreached = true;
      Fibres.soon(() -> client.closed(this));
    }
  }

  @Override
  public boolean post(Node message) {
    // A message through Chrome would have restarted the worker's idle timer.
    if (Fibres.now() - awoken > AWAKE_FOR) {
      awoken = Fibres.now();
      ChromeRuntime.keepAwake();
    }
    if (server != null) {
      server.receive(back, message);
    }
    return true;
  }
}
