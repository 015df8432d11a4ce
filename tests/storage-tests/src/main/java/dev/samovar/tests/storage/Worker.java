package dev.samovar.tests.storage;

import dev.samovar.entry.ServiceWorker;

/** Serves content scripts' writes. */
@ServiceWorker
public final class Worker {
  private Worker() {}

  /** Starts the worker. */
  public static void main(String[] args) {
    Shared.open();
    Commands.offer(new Contract());
  }
}
