package dev.samovar.tests.plugin.behaviour;

import dev.samovar.entry.ExtensionPage;
import org.teavm.jso.dom.html.HTMLDocument;

/** Threads and {@code forName}, which each turn a part of the shrinker off for their script. */
@ExtensionPage
public final class ThreadProbes {
  private ThreadProbes() {}

  public static void main(String[] args) throws Exception {
    HTMLDocument.current().getBody().setTextContent(transcript());
  }

  /** Has two threads take turns at a lock, and finds a class by its name. */
  public static String transcript() throws Exception {
    Transcript out = new Transcript();
    Object lock = new Object();
    Thread other =
        new Thread(
            () -> {
              synchronized (lock) {
                out.add("second", Thread.currentThread().getName());
                lock.notifyAll();
              }
            },
            "other");
    synchronized (lock) {
      other.start();
      out.add("first", "starter");
      while (!out.toString().contains("second")) {
        lock.wait();
      }
    }
    other.join();
    out.add("third", "starter");
    out.add("by name", Class.forName(Transcript.class.getName()) == Transcript.class);
    return out.toString();
  }
}
