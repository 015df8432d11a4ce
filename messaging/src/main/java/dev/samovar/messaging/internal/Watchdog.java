package dev.samovar.messaging.internal;

import dev.samovar.chrome.Subscription;
import dev.samovar.chrome.internal.Fibres;

/** Keeps the worker awake for one piece of work, until that ends or its time is up. */
final class Watchdog {
  /** Chrome stops a worker that has made no API call for 30 seconds, even if it has work to do. */
  private static final int PULSE_MILLIS = 20_000;

  private final Transport transport;
  private final Subscription deadline;
  private Subscription pulse;

  /** Starts watching. If {@code millis} pass, the watchdog stops itself and runs the step. */
  Watchdog(Transport transport, int millis, Fibres.Step onExpiry) {
    this.transport = transport;
    // Chrome delays the timers of a hidden page and holds those of a frozen one, so counting pulses
    // would fall behind the real time. One timer for the whole span is late only once.
    deadline =
        Fibres.later(
            millis,
            () -> {
              stop();
              onExpiry.step();
            });
    pulse = nextPulse();
  }

  void stop() {
    deadline.close();
    pulse.close();
  }

  private Subscription nextPulse() {
    return Fibres.later(
        PULSE_MILLIS,
        () -> {
          transport.keepAwake();
          pulse = nextPulse();
        });
  }
}
