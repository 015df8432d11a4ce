package dev.samovar.dashboard.sync;

import dev.samovar.codec.Json;
import org.jspecify.annotations.Nullable;

/**
 * How the last sync ended.
 *
 * @param syncedAt when one last ran to its end, in epoch milliseconds; 0 if none has
 */
@Json
record SyncStatus(long syncedAt, @Nullable Problem problem, String detail) {
  static final SyncStatus NEVER = new SyncStatus(0, null, "");
}
