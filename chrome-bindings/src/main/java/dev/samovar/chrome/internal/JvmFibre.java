package dev.samovar.chrome.internal;

import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Semaphore;

/** A coroutine on the JVM: a thread that runs only while the thread that resumed it waits. */
final class JvmFibre {
  private static final ExecutorService THREADS =
      Executors.newCachedThreadPool(
          work -> {
            Thread thread = new Thread(work, "samovar-fibre");
            thread.setDaemon(true);
            return thread;
          });

  private final Semaphore resumed = new Semaphore(0);
  private final Semaphore yielded = new Semaphore(0);

  /** Creates a fibre that runs the body when it is first resumed. */
  JvmFibre(Runnable body) {
    THREADS.execute(
        () -> {
          resumed.acquireUninterruptibly();
          try {
            body.run();
          } finally {
            yielded.release();
          }
        });
  }

  /** Lets the fibre run, and returns when it pauses or ends. */
  void resume() {
    resumed.release();
    yielded.acquireUninterruptibly();
  }

  /** Called by the fibre itself: hands control back until it is resumed. */
  void pause() {
    yielded.release();
    resumed.acquireUninterruptibly();
  }
}
