package dev.samovar.testkit.storage;

import dev.samovar.chrome.Subscription;
import dev.samovar.storage.internal.Installation;

/**
 * Stands in for {@code chrome.storage} in a JVM test, with Chrome's quotas, write rates, change
 * events, locks and changes to values. Stored values and maps use it from {@link #install()} until
 * {@link #close()}, on the calling thread and its fibres. Each installation starts empty.
 */
public final class InMemoryStorage implements AutoCloseable {
  private final StorageModel model = new StorageModel();
  private final Subscription installation = Installation.install(model::backend);

  private InMemoryStorage() {}

  /** Makes an empty storage the one that this thread's stored values and maps use. */
  public static InMemoryStorage install() {
    return new InMemoryStorage();
  }

  /** Returns the items in {@code local}. */
  public InMemoryArea local() {
    return model.area("local");
  }

  /** Returns the items in {@code sync}. A change made here is like one from another device. */
  public InMemoryArea sync() {
    return model.area("sync");
  }

  /** Returns the items in {@code session}. */
  public InMemoryArea session() {
    return model.area("session");
  }

  /** Returns the items in {@code managed}. A change made here is like a new policy. */
  public InMemoryArea managed() {
    return model.area("managed");
  }

  /** Lifts the quota of {@code local}, as the {@code unlimitedStorage} permission does. */
  public void grantUnlimitedStorage() {
    local().limits.lift();
  }

  /**
   * Makes each reply and event take {@code millis} on the virtual clock, so that timers can fall in
   * the middle of a write. They take no time at first.
   */
  public void setLatency(int millis) {
    if (millis < 0) {
      throw new IllegalArgumentException("The latency must be 0 ms or more, not " + millis + ".");
    }
    model.latency = millis;
  }

  /** Ends the installation. */
  @Override
  public void close() {
    installation.close();
  }
}
