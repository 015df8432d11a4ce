package dev.samovar.benchmarks;

import dev.samovar.chrome.Async;
import dev.samovar.codec.JsonValue;
import dev.samovar.entry.ExtensionPage;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.teavm.jso.JSBody;
import org.teavm.jso.JSFunctor;
import org.teavm.jso.JSObject;
import org.teavm.jso.core.JSString;

/** Offers {@link Work} to the harness in the form that the rivals do. */
@ExtensionPage(name = "bench")
public final class BenchPage {
  private static @Nullable Work work;

  private BenchPage() {}

  @JSFunctor
  interface Prepare extends JSObject {
    void prepare(JSObject records, JSObject damaged);
  }

  @JSFunctor
  interface Run extends JSObject {
    void run(String name, int turn, Settle resolve, Settle reject);
  }

  @JSFunctor
  interface Settle extends JSObject {
    void with(@Nullable JSObject value);
  }

  public static void main(String[] args) {
    expose(
        (records, damaged) -> work = new Work(JsonValue.fromJs(records), JsonValue.fromJs(damaged)),
        BenchPage::run);
  }

  private static void run(String name, int turn, Settle resolve, Settle reject) {
    Async.run(
        () -> {
          try {
            resolve.with(JsonValue.of(Objects.requireNonNull(work).run(name, turn)).toJs());
          } catch (RuntimeException e) {
            reject.with(JSString.valueOf(name + " failed: " + e.getMessage()));
          }
        });
  }

  @JSBody(
      params = {"prepare", "run"},
      script =
          "globalThis.prepare = function (records, damaged) { prepare(records, damaged);"
              + " return function (name, turn) {"
              + " return new Promise(run.bind(null, name, turn)); }; };")
  private static native void expose(Prepare prepare, Run run);
}
