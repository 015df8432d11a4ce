package dev.samovar.tests.messaging;

import dev.samovar.entry.Offscreen;
import org.teavm.jso.JSBody;

/** The offscreen document. */
@Offscreen(name = "offscreen")
public final class OffscreenPage {
  private OffscreenPage() {}

  /** Starts it. */
  public static void main(String[] args) {
    BrowserAgent.start("offscreen");
    obeyBroadcasts();
  }

  /** Lets a test command this document by a way that does not depend on what it is testing. */
  @JSBody(
      script =
          "var channel = self.commands = new BroadcastChannel('offscreen');"
              + "channel.onmessage = function (command) {"
              + " obey(command.data).then(function (reply) { channel.postMessage(reply); }); };")
  private static native void obeyBroadcasts();
}
