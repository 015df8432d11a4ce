package dev.samovar.storage;

import dev.samovar.chrome.internal.Platform;
import org.teavm.interop.PlatformMarker;

/** How a context's batches reach an area: under its lock, or through the worker. */
interface Writer {
  /** Where the build knows the kind of context, a script carries only the one that it needs. */
  static Writer of(Area area) {
    if (Platform.isSurelyWorker() || isPage()) {
      return new LockingWriter(area);
    }
    if (isContentScript() || area.backend.isContentScript()) {
      return new RelayClient(area);
    }
    return new LockingWriter(area);
  }

  /** Waits until this context may run a batch. */
  void beginTurn();

  /** Returns false if another context has taken the turn away. It may wait to find out. */
  boolean hasTurn();

  /** Whether another batch may follow in this turn, on what the turn has read. */
  boolean mayKeepTurn();

  /** Whether another context is known to be waiting. */
  boolean isTurnWanted();

  /** Stores a batch's changes. Returns false if the batch must run again on fresh items. */
  boolean store(Baseline baseline, Items changes);

  /** Follows every {@link #beginTurn}, even one that threw. */
  void endTurn();

  /** Is called about once a second while a turn is awaited or held. */
  void tick(double elapsedMillis);

  /** Returns the exception that a write to the keys should fail with. */
  default RuntimeException explain(String[] keys, RuntimeException failure) {
    return failure;
  }

  @PlatformMarker("PAGE")
  private static boolean isPage() {
    return false;
  }

  @PlatformMarker("CONTENT_SCRIPT")
  private static boolean isContentScript() {
    return false;
  }
}
