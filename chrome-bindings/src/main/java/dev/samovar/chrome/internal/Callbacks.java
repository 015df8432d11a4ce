package dev.samovar.chrome.internal;

import dev.samovar.chrome.ChromeException;
import org.jspecify.annotations.Nullable;
import org.teavm.jso.JSBody;
import org.teavm.jso.JSFunctor;
import org.teavm.jso.JSObject;

/** Makes the JavaScript functions through which Chrome calls Java, each call on its own fibre. */
public final class Callbacks {
  private Callbacks() {}

  /** Converts Chrome's arguments and calls the user's listener. */
  @FunctionalInterface
  public interface Handler {
    void handle(JSObject args) throws Exception;
  }

  /** Like {@link Handler}, and converts the listener's result. */
  @FunctionalInterface
  public interface Responder {
    @Nullable JSObject respond(JSObject args) throws Exception;
  }

  /** Returns a function that gives Chrome nothing. */
  public static JSObject onFibre(Handler handler) {
    return function(
        args -> {
          Fibres.start(() -> handler.handle(args));
          return Js.undefined();
        });
  }

  /** Returns a function that gives Chrome the result at once, and complains if there is none. */
  public static JSObject synchronous(String api, Responder responder) {
    return function(
        args -> {
          Progress progress = new Progress();
          Fibres.start(
              () -> {
                try {
                  progress.result = responder.respond(args);
                } finally {
                  progress.ended = true;
                }
              });
          if (!progress.ended) {
            Fibres.report(
                new ChromeException(
                    api,
                    "A synchronous listener awaited, so Chrome went on without its result."
                        + " Use addListener, or move the waiting into Async.run"));
          }
          return progress.result == null ? Js.undefined() : progress.result;
        });
  }

  /**
   * Returns a listener for an event that is answered through one of its arguments, and that Chrome
   * keeps open only if the listener returns true. It does so while the handler is suspended, and
   * answers with nothing if the handler then ends without an answer, so that nobody waits for good.
   */
  public static JSObject replying(int replyIndex, Handler handler) {
    return function(
        args -> {
          Progress progress = new Progress();
          JSObject reply = Js.at(args, replyIndex);
          JSObject noting =
              function(
                  answer -> {
                    JSObject result = apply(reply, answer);
                    progress.replied = true;
                    return result;
                  });
          Fibres.start(
              () -> {
                try {
                  handler.handle(replace(args, replyIndex, noting));
                } finally {
                  progress.ended = true;
                  if (progress.keptOpen && !progress.replied) {
                    apply(reply, Js.array());
                  }
                }
              });
          progress.keptOpen = !progress.ended && !progress.replied;
          return progress.keptOpen ? Js.of(true) : Js.undefined();
        });
  }

  /** Returns a function that gives Chrome a promise of the result. */
  public static JSObject promising(Responder responder) {
    return function(
        args ->
            promise(
                (resolve, reject) ->
                    Fibres.start(
                        () -> {
                          try {
                            settle(resolve, responder.respond(args));
                          } catch (Exception | Error failure) {
                            settle(reject, BrowserErrors.toJs(failure));
                            throw failure;
                          }
                        })));
  }

  private static JSObject function(Body body) {
    // On the JVM nothing can call it, but it can be stored in a dictionary under test.
    return Platform.isBrowser() ? variadic(body) : new JvmValue("Function");
  }

  /** How far one call of a listener has come. */
  private static final class Progress {
    @Nullable JSObject result;
    boolean ended;
    boolean replied;
    boolean keptOpen;
  }

  @JSFunctor
  private interface Body extends JSObject {
    @Nullable JSObject call(JSObject args);
  }

  @JSFunctor
  private interface Executor extends JSObject {
    void execute(JSObject resolve, JSObject reject);
  }

  @JSBody(params = "f", script = "return function () { return f(arguments); };")
  private static native JSObject variadic(Body f);

  @JSBody(
      params = {"f", "a"},
      script = "return f.apply(null, a);")
  private static native @Nullable JSObject apply(@Nullable JSObject f, JSObject a);

  @JSBody(
      params = {"a", "i", "v"},
      script = "var copy = Array.from(a); copy[i] = v; return copy;")
  private static native JSObject replace(JSObject a, int i, JSObject v);

  @JSBody(params = "f", script = "return new Promise(f);")
  private static native JSObject promise(Executor f);

  @JSBody(
      params = {"f", "v"},
      script = "f(v);")
  private static native void settle(JSObject f, @Nullable JSObject v);
}
