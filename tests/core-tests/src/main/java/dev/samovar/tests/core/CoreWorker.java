package dev.samovar.tests.core;

import dev.samovar.entry.ServiceWorker;

/** Offers the portable scenarios in the service worker. */
@ServiceWorker
public final class CoreWorker {
  private CoreWorker() {}

  /** Starts the worker. */
  public static void main(String[] args) {
    Scenarios.offer(Scenarios.PORTABLE);
  }
}
