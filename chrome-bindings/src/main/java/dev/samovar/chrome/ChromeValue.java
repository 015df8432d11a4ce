package dev.samovar.chrome;

import org.jspecify.annotations.Nullable;
import org.teavm.jso.JSObject;

/** Something that Chrome's APIs take or give: an object, an enum constant or a {@link JsValue}. */
public interface ChromeValue {
  /** Returns the JavaScript value that Chrome sees, for use with TeaVM's own interop. */
  @Nullable JSObject toJs();
}
