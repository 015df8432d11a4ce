package dev.samovar.tests.plugin.entries;

import dev.samovar.chrome.Async;
import dev.samovar.entry.Scripts;
import dev.samovar.entry.WebWorker;
import org.teavm.jso.JSBody;

/** Is started by {@link Tools}. */
@WebWorker
public final class Cruncher {
  private Cruncher() {}

  public static void main(String[] args) {
    Async.sleep(1);
    post(Scripts.url(Cruncher.class));
  }

  @JSBody(params = "text", script = "postMessage(text);")
  private static native void post(String text);
}
