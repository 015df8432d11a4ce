package dev.samovar.tests.bindings.calls;

import dev.samovar.chrome.Subscription;
import org.teavm.jso.JSBody;
import org.teavm.jso.JSObject;

/** Makes this browser look like an older or a newer one, until the subscription is closed. */
final class Tampering {
  private Tampering() {}

  /** Adds the fields to each result of a function. */
  static Subscription patchResult(String namespace, String function, String json) {
    JSObject undo = wrap(namespace, function, json);
    return () -> call(undo);
  }

  /** Has the user agent claim an older version, which lacks a function or only its promise. */
  static Subscription olderChrome(int version, String namespace, String function, boolean exists) {
    JSObject undo = hide(version, namespace, function, exists);
    return () -> call(undo);
  }

  @JSBody(
      params = {"namespace", "name", "json"},
      script =
          "var owner = chrome[namespace], real = owner[name];"
              + "owner[name] = function (argument) { return real(argument).then("
              + " function (result) { return Object.assign(result, JSON.parse(json)); }); };"
              + "return function () { owner[name] = real; };")
  private static native JSObject wrap(String namespace, String name, String json);

  @JSBody(
      params = {"version", "namespace", "name", "exists"},
      script =
          "var owner = chrome[namespace], real = owner[name];"
              + "owner[name] = exists ? function () {} : undefined;"
              + "Object.defineProperty(navigator, 'userAgent',"
              + " {value: 'Chrome/' + version + '.0.0.0 Safari/537.36', configurable: true});"
              + "return function () { owner[name] = real; delete navigator.userAgent; };")
  private static native JSObject hide(int version, String namespace, String name, boolean exists);

  @JSBody(params = "undo", script = "undo();")
  private static native void call(JSObject undo);
}
