package dev.samovar.chrome;

import dev.samovar.chrome.internal.Js;
import org.jspecify.annotations.Nullable;
import org.teavm.jso.JSObject;

/**
 * A typed view of a JavaScript value. Reads and writes go straight to that value, so properties
 * that these bindings do not know survive a round trip; {@link #asJsValue()} reaches them.
 */
public abstract class ChromeObject implements ChromeValue {
  /** The value behind this view. */
  protected final @Nullable JSObject js;

  /** Creates a view of the value. */
  protected ChromeObject(@Nullable JSObject js) {
    this.js = js;
  }

  @Override
  public @Nullable JSObject toJs() {
    return js;
  }

  /** Returns an untyped view of the same value. */
  public final JsValue asJsValue() {
    return JsValue.fromJs(js);
  }

  /** Returns whether both show the same JavaScript value, as {@code ===} decides. */
  @Override
  public final boolean equals(@Nullable Object other) {
    return other instanceof ChromeObject view && Js.same(js, view.js);
  }

  @Override
  public final int hashCode() {
    return Js.hash(js);
  }

  /** Returns the value as JSON, for logs. */
  @Override
  public final String toString() {
    return Js.toJson(js);
  }
}
