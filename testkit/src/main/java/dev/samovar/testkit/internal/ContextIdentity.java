package dev.samovar.testkit.internal;

import org.jspecify.annotations.Nullable;

/**
 * One life of a simulated extension context, as the in-memory back ends see it. It is the value of
 * the fibre-local {@code JvmLoop.CONTEXT}.
 */
public interface ContextIdentity {
  /** Returns the origin of a content script's page, or null for the extension's own contexts. */
  @Nullable String webOrigin();

  /** Runs the action when the context is stopped or closed. */
  void onEnd(Runnable action);

  /** Starts the worker if it is stopped, and keeps it awake, as a message from here does. */
  void wakeWorker();
}
