package dev.samovar.benchmarks;

import dev.samovar.chrome.Async;
import dev.samovar.chrome.Promise;
import dev.samovar.codec.Codecs;
import dev.samovar.entry.ExtensionPage;
import dev.samovar.storage.Store;
import dev.samovar.storage.StoredMap;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.teavm.jso.JSBody;
import org.teavm.jso.JSFunctor;
import org.teavm.jso.JSObject;

/** Makes many storage calls at once, to show how their time grows with their number. */
@ExtensionPage(name = "crowd")
public final class CrowdPage {
  private static final StoredMap<Integer> MAP = Store.local().map("crowd", Codecs.INT);

  private CrowdPage() {}

  @JSFunctor
  interface Run extends JSObject {
    void run(String name, int calls, Done done);
  }

  @JSFunctor
  interface Done extends JSObject {
    void with(String failure);
  }

  public static void main(String[] args) {
    expose(
        (name, calls, done) ->
            Async.run(
                () -> {
                  try {
                    run(name, calls);
                    done.with("");
                  } catch (RuntimeException e) {
                    done.with(name + " failed: " + e.getMessage());
                  }
                }));
  }

  private static void run(String name, int calls) {
    switch (name) {
      case "puts" -> put(MAP, calls, false);
      case "pairs" -> put(MAP, calls, true);
      case "transaction" -> Store.local().transaction(() -> put(MAP, calls, false));
      case "bounded" -> put(MAP.bounded(calls), calls, false);
      default -> throw new IllegalArgumentException("No case " + name);
    }
  }

  private static void put(StoredMap<Integer> map, int calls, boolean andGet) {
    List<Promise<Void>> fibres = new ArrayList<>();
    for (int i = 0; i < calls; i++) {
      String key = "k" + i;
      int value = i;
      fibres.add(Async.run(() -> map.put(key, value)));
      if (andGet) {
        fibres.add(Async.run(() -> Objects.requireNonNull(map.get(key))));
      }
    }
    Promise.all(fibres).await();
  }

  @JSBody(params = "run", script = "globalThis.crowd = run;")
  private static native void expose(Run run);
}
