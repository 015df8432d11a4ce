package dev.samovar.tests.bindings.calls;

import static java.util.Objects.requireNonNull;

import dev.samovar.chrome.Async;
import dev.samovar.chrome.Chrome;
import dev.samovar.chrome.JsValue;
import java.util.LinkedHashMap;
import java.util.Map;
import org.teavm.jso.JSBody;
import org.teavm.jso.JSFunctor;
import org.teavm.jso.JSObject;

/** The scenarios of one context. The test lists and runs them through {@code self.suite}. */
final class Suite {
  private final Map<String, Scenario> scenarios = new LinkedHashMap<>();

  /** Calls Chrome, and checks the outcome. */
  interface Scenario {
    void run(Trial trial) throws Exception;
  }

  /** Adds a scenario, whose name starts with the namespace that it is about and a colon. */
  void add(String name, Scenario scenario) {
    scenarios.put(name, scenario);
  }

  void offer() {
    expose(
        String.join("\n", scenarios.keySet()),
        (name, server, reply) -> Async.run(() -> reply.send(run(name, server))));
  }

  /** Runs every scenario, for a context that the test cannot reach, and stores the outcomes. */
  void runAll(String key) {
    JsValue outcomes = JsValue.object();
    scenarios.keySet().forEach(name -> outcomes.set(name, JsValue.of("not finished")));
    for (String name : scenarios.keySet()) {
      outcomes.set(name, JsValue.of(run(name, "")));
      Chrome.storage().local().set(Map.of(key, outcomes)).await();
    }
  }

  /** Returns the number of checks that passed, or what went wrong. */
  private String run(String name, String server) {
    Trial trial = new Trial(server);
    try (trial) {
      requireNonNull(scenarios.get(name)).run(trial);
      return trial.checks() + " checks passed";
    } catch (Exception | AssertionError failure) {
      return "After " + trial.checks() + " checks: " + failure;
    }
  }

  @JSFunctor
  interface Reply extends JSObject {
    void send(String outcome);
  }

  @JSFunctor
  interface Runner extends JSObject {
    void run(String name, String server, Reply reply);
  }

  @JSBody(
      params = {"names", "runner"},
      script =
          "self.suite = {names: names.split('\\n'), run: function (name, server) {"
              + " return new Promise(function (reply) { runner(name, server, reply); }); }};")
  private static native void expose(String names, Runner runner);
}
