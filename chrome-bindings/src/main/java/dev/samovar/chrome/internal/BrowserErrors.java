package dev.samovar.chrome.internal;

import org.jspecify.annotations.Nullable;
import org.teavm.jso.JSBody;
import org.teavm.jso.JSExceptions;
import org.teavm.jso.JSObject;

/** Converts between Java exceptions and JavaScript errors. */
public final class BrowserErrors {
  private BrowserErrors() {}

  /** Returns an error that the console prints with the exception's class, message and cause. */
  public static JSObject toJs(Throwable error) {
    Throwable cause = error.getCause();
    return create(
        error.getClass().getName(),
        error.getMessage(),
        JSExceptions.getJSException(error),
        cause == null ? null : toJs(cause));
  }

  /** Returns the exception for whatever JavaScript threw, which may be any value. */
  public static Throwable toJava(@Nullable JSObject thrown) {
    Throwable original = thrown == null ? null : JSExceptions.getJavaException(thrown);
    return original != null ? original : new RuntimeException(describe(thrown));
  }

  // TeaVM's own error has the frames, but neither the class nor the message in its stack text.
  @JSBody(
      params = {"name", "message", "thrown", "cause"},
      script =
          "var error = new Error(message || '', cause ? {cause: cause} : {}); error.name = name;"
              + "error.stack = error + (thrown ? thrown.stack.replace(/^[^]*?(?=\\n +at |$)/, '') : '')"
              + " + (cause ? '\\nCaused by: ' + cause.stack : '');"
              + "return error;")
  private static native JSObject create(
      String name, @Nullable String message, @Nullable JSObject thrown, @Nullable JSObject cause);

  @JSBody(params = "thrown", script = "return String(thrown);")
  private static native String describe(@Nullable JSObject thrown);
}
