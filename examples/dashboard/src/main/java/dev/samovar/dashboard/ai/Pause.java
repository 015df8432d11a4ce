package dev.samovar.dashboard.ai;

import dev.samovar.codec.Json;
import dev.samovar.dashboard.model.Fallback;

/** The service is not asked again before {@code until}, in epoch milliseconds. */
@Json
record Pause(Fallback reason, double until) {
  static final Pause NONE = new Pause(Fallback.UNREACHABLE, 0);
}
