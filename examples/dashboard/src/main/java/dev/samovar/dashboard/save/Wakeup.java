package dev.samovar.dashboard.save;

/** Starts the worker again if it stops while pages wait to be filed. */
public interface Wakeup {
  void arm();

  void disarm();
}
