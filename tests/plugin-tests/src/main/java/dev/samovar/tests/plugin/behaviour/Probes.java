package dev.samovar.tests.plugin.behaviour;

import dev.samovar.entry.ExtensionPage;
import org.teavm.jso.dom.html.HTMLDocument;

/** Runs all probes, and in the browser shows the transcript. */
@ExtensionPage
public final class Probes {
  private Probes() {}

  public static void main(String[] args) throws Exception {
    HTMLDocument.current().getBody().setTextContent(transcript());
  }

  /** Runs the probes, once in each program. */
  public static String transcript() throws Exception {
    Transcript out = new Transcript();
    TextProbes.run(out);
    ObjectProbes.run(out);
    FailureProbes.run(out);
    AwaitProbes.run(out);
    return out.toString();
  }
}
