package dev.samovar.dashboard.sync;

import dev.samovar.messaging.Deadline;
import dev.samovar.messaging.Idempotent;
import dev.samovar.messaging.Service;

/** What pages ask of the worker's sync. */
@Service
interface Sync {
  /** Syncs whoever is signed in, edits up to this call included, and says how that ended. */
  @Idempotent
  @Deadline(millis = 300_000)
  SyncStatus syncNow();
}
