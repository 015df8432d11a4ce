package dev.samovar.tests.messaging;

import dev.samovar.chrome.Async;
import org.teavm.jso.JSBody;
import org.teavm.jso.JSFunctor;
import org.teavm.jso.JSObject;

/** Lets a test in the browser command an {@link Agent}, through the global {@code obey}. */
final class BrowserAgent {
  private BrowserAgent() {}

  static void start(String name) {
    Agent agent = Agent.start(name);
    expose((command, reply) -> Async.run(() -> reply.send(agent.obey(command))));
  }

  @JSFunctor
  interface Reply extends JSObject {
    void send(String result);
  }

  @JSFunctor
  interface Runner extends JSObject {
    void run(String command, Reply reply);
  }

  @JSBody(
      params = "runner",
      script =
          "self.obey = function (command) {"
              + " return new Promise(function (reply) { runner(command, reply); }); };")
  private static native void expose(Runner runner);
}
