package dev.samovar.dashboard.sync;

import dev.samovar.codec.Json;
import dev.samovar.storage.Store;
import dev.samovar.storage.StoredValue;
import dev.samovar.storage.Versions;
import org.jspecify.annotations.Nullable;

/**
 * How the last sync ended.
 *
 * @param syncedAt when one last ran to its end, in epoch milliseconds; 0 if none has
 */
@Json
record SyncStatus(long syncedAt, @Nullable Problem problem, String detail) {
  static final SyncStatus NEVER = new SyncStatus(0, null, "");

  /** Apart from {@link SyncTables}, so that the new tab carries no other codec of sync. */
  static final StoredValue<SyncStatus> STORED =
      Store.local().value("sync.status", Versions.of(SyncStatusCodec.INSTANCE), NEVER);

  boolean needsAttention() {
    return problem != null && problem != Problem.OFFLINE && problem != Problem.UNAVAILABLE;
  }
}
