package dev.samovar.dashboard.transfer;

import dev.samovar.chrome.Async;
import dev.samovar.chrome.Promise;
import dev.samovar.dashboard.ui.El;
import org.jspecify.annotations.Nullable;
import org.teavm.jso.JSBody;
import org.teavm.jso.core.JSPromise;
import org.teavm.jso.dom.html.HTMLElement;
import org.teavm.jso.file.File;
import org.teavm.jso.typedarrays.ArrayBuffer;
import org.teavm.jso.typedarrays.Int8Array;

/** Opens and saves files in a page. */
final class BrowserFiles {
  /** A download has read its content long before this. */
  private static final int KEEP_MILLIS = 60_000;

  private BrowserFiles() {}

  /** The file that an {@code input} holds. */
  @JSBody(params = "input", script = "return input.files[0] || null;")
  static native @Nullable File chosen(HTMLElement input);

  @JSBody(params = "file", script = "return file.size;")
  static native double size(File file);

  /** Awaits the content. */
  static byte[] bytes(File file) {
    return new Int8Array(Promise.fromJs(content(file)).await()).copyToJavaArray();
  }

  /** A {@link FileText.Decoder}. */
  @JSBody(
      params = {"bytes", "encoding", "strict"},
      script =
          "try { return new TextDecoder(encoding, {fatal: strict}).decode(bytes); }"
              + " catch (invalid) { return null; }")
  static native @Nullable String decode(byte[] bytes, String encoding, boolean strict);

  /** Saves text as UTF-8, through a link, which needs no permission. */
  static void download(String name, String type, String text) {
    String url = createUrl(text, type);
    El.of("a").attr("href", url).attr("download", name).node().click();
    Async.after(KEEP_MILLIS, () -> revokeUrl(url));
  }

  @JSBody(params = "file", script = "return file.arrayBuffer();")
  private static native JSPromise<ArrayBuffer> content(File file);

  @JSBody(
      params = {"text", "type"},
      script = "return URL.createObjectURL(new Blob([text], {type: type}));")
  private static native String createUrl(String text, String type);

  @JSBody(params = "url", script = "URL.revokeObjectURL(url);")
  private static native void revokeUrl(String url);
}
