package dev.samovar.tests.plugin.entries;

import dev.samovar.chrome.Chrome;
import dev.samovar.entry.ServiceWorker;

/** Awaits in its first turn. */
@ServiceWorker
public final class Background {
  private Background() {}

  public static void main(String[] args) {
    Chrome.runtime().getPlatformInfo().await();
    Marks.global("worker with " + args.length + " arguments");
  }
}
