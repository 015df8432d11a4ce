package dev.samovar.messaging.internal;

import dev.samovar.chrome.Subscription;
import dev.samovar.chrome.internal.Fibres;

/** Keeps the worker awake until it is stopped, and says when a deadline has passed. */
final class Watchdog {
  /** Chrome stops a worker that has made no API call for 30 seconds. */
  private static final int PULSE = 20_000;

  private final Transport transport;
  private final Fibres.Step expired;
  private Subscription timer;

  Watchdog(Transport transport, int deadline, Fibres.Step expired) {
    this.transport = transport;
    this.expired = expired;
    timer = schedule(deadline);
  }

  void stop() {
    timer.close();
  }

  private Subscription schedule(int left) {
    int delay = left > 0 && left < PULSE ? left : PULSE;
    return Fibres.later(
        delay,
        () -> {
          transport.keepAwake();
          timer = schedule(left > 0 ? left - delay : 0);
          if (left == delay) {
            expired.step();
          }
        });
  }
}
