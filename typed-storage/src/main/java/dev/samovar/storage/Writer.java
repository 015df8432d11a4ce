package dev.samovar.storage;

import dev.samovar.chrome.Subscription;
import org.jspecify.annotations.Nullable;
import org.teavm.interop.PlatformMarker;

/** How a context's batches reach an area: under its lock, or through the worker. */
interface Writer {
  /** Where the build knows the kind of context, a script carries only the one that it needs. */
  static Writer of(Area area) {
    if (isWorker() || isPage()) {
      return new LockingWriter(area);
    }
    if (isContentScript() || area.backend.isContentScript()) {
      return new RelayClient(area);
    }
    return new LockingWriter(area);
  }

  /** Waits until a batch may begin. Returns the lock that it then holds, if it has one. */
  @Nullable Subscription begin();

  /** Stores a batch. Returns false if it must be run again on fresh items. */
  boolean store(Transaction batch);

  /** Returns the exception that a write to the keys should fail with. */
  default RuntimeException explain(String[] keys, RuntimeException failure) {
    return failure;
  }

  @PlatformMarker("WORKER")
  private static boolean isWorker() {
    return false;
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
