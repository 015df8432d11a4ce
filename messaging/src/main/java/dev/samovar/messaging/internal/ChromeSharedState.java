package dev.samovar.messaging.internal;

import dev.samovar.codec.internal.Node;
import org.jspecify.annotations.Nullable;
import org.teavm.jso.JSBody;
import org.teavm.jso.JSObject;

/**
 * What the extension's scripts in one context have in common. A frame may run several content
 * scripts, and each is compiled by itself and has its own static fields. So they meet in a global
 * JavaScript object.
 */
final class ChromeSharedState {
  private ChromeSharedState() {}

  /** A JavaScript {@code Set} of {@code onMessage} listeners. */
  interface Listeners extends JSObject {
    void add(JSObject listener);

    void delete(JSObject listener);
  }

  /** Returns the listeners of the topic subscribers in this context. */
  static Listeners subscribers() {
    return subscribers(state());
  }

  /** Gives a publication to those subscribers, which Chrome leaves out as they are its sender. */
  static void publishHere(Node message) {
    deliver(subscribers(), message, ChromeRuntime.self());
  }

  /** See {@link Transport#contextId}. */
  static String contextId() {
    return contextId(state(), ChromeRuntime.random());
  }

  /** See {@link Transport#claim}. The script is any object that stands for it. */
  static void claim(String service, Node script) {
    claim(state(), service, script);
  }

  /** See {@link Transport#answersFor}. */
  static boolean answersFor(@Nullable String service, Node script) {
    return answersFor(state(), service, script);
  }

  @JSBody(
      script =
          "var key = Symbol.for('samovar');"
              + "return self[key] || (self[key] = {services: new Map()});")
  private static native JSObject state();

  @JSBody(params = "state", script = "return state.topics || (state.topics = new Set());")
  private static native Listeners subscribers(JSObject state);

  @JSBody(
      params = {"listeners", "message", "sender"},
      script =
          "listeners.forEach(function (listener) { queueMicrotask(function () {"
              + " if (listeners.has(listener)) listener(message, sender); }); });")
  private static native void deliver(Listeners listeners, Node message, Node sender);

  @JSBody(
      params = {"state", "fresh"},
      script = "return state.token || (state.token = fresh);")
  private static native String contextId(JSObject state, String fresh);

  @JSBody(
      params = {"state", "service", "script"},
      script = "state.services.set(service, state.latest = script);")
  private static native void claim(JSObject state, String service, Node script);

  @JSBody(
      params = {"state", "service", "script"},
      script = "return (state.services.get(service) || state.latest) === script;")
  private static native boolean answersFor(JSObject state, @Nullable String service, Node script);
}
