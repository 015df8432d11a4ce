package dev.samovar.chrome;

/** The timer behind {@link Async#every}. */
final class Repeater implements Subscription {
  private final int millis;
  private final Async.Action action;
  private Subscription timer;
  private boolean closed;

  Repeater(int millis, Async.Action action) {
    this.millis = millis;
    this.action = action;
    timer = Async.after(millis, this::runOnce);
  }

  private void runOnce() throws Exception {
    try {
      action.run();
    } finally {
      if (!closed) {
        timer = Async.after(millis, this::runOnce);
      }
    }
  }

  @Override
  public void close() {
    closed = true;
    timer.close();
  }
}
