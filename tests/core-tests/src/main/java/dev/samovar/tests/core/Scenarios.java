package dev.samovar.tests.core;

import dev.samovar.chrome.Async;
import org.teavm.jso.JSBody;
import org.teavm.jso.JSFunctor;
import org.teavm.jso.JSObject;

/** Runs a scenario by name. */
final class Scenarios {
  private Scenarios() {}

  /** A family of scenarios; it answers whether the name is one of its own. */
  interface Family {
    boolean run(String name, String server, Trace trace);
  }

  /** The scenarios that run on every platform. */
  static final Family PORTABLE =
      (name, server, trace) ->
          AsyncScenarios.run(name, trace) || FetchScenarios.run(name, server, trace);

  static String run(Family family, String name, String server) {
    Trace trace = new Trace();
    if (!family.run(name, server, trace)) {
      throw new IllegalArgumentException("No scenario is called " + name);
    }
    return trace.toString();
  }

  /** Lets the test call {@code scenario(name, server)} in this context. */
  static void offer(Family family) {
    expose(
        (name, server, reply) ->
            Async.start(() -> run(family, name, server))
                .recover(Exception::toString)
                .then(
                    result -> {
                      reply.send(result);
                      return result;
                    }));
  }

  @JSFunctor
  interface Reply extends JSObject {
    void send(String result);
  }

  @JSFunctor
  interface Runner extends JSObject {
    void run(String name, String server, Reply reply);
  }

  @JSBody(
      params = "runner",
      script =
          "self.scenario = function (name, server) {"
              + " return new Promise(function (reply) { runner(name, server, reply); }); };")
  private static native void expose(Runner runner);
}
