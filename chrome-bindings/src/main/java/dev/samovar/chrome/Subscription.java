package dev.samovar.chrome;

/** A listener, watcher or timer that stays active until it is closed. */
@FunctionalInterface
public interface Subscription extends AutoCloseable {
  /** Stops it. Closing it again does nothing. */
  @Override
  void close();
}
