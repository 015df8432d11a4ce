package dev.samovar.tests.codec;

import dev.samovar.entry.ServiceWorker;
import org.teavm.jso.JSBody;
import org.teavm.jso.JSFunctor;
import org.teavm.jso.JSObject;

/** Offers {@link Verdicts#of} to the test as the global {@code verdict}. */
@ServiceWorker
public final class CodecWorker {
  private CodecWorker() {}

  @JSFunctor
  interface Judge extends JSObject {
    String verdict(String type, String text);
  }

  public static void main(String[] args) {
    expose(Verdicts::of);
  }

  @JSBody(params = "judge", script = "globalThis.verdict = judge;")
  private static native void expose(Judge judge);
}
