package dev.samovar.schemas.model;

import java.util.Arrays;
import java.util.Optional;

/** The classes that {@code isInstanceOf} may name. Where TeaVM has none, Java sees a JSObject. */
public enum WebClass {
  ARRAY_BUFFER("ArrayBuffer", "typedarrays.ArrayBuffer"),
  BLOB("Blob", "file.Blob"),
  CRYPTO_KEY("CryptoKey", "JSObject"),
  DATE("Date", "core.JSDate"),
  DIRECTORY_ENTRY("DirectoryEntry", "JSObject"),
  DOM_FILE_SYSTEM("DOMFileSystem", "JSObject"),
  ENTRY("Entry", "JSObject"),
  FILE("File", "file.File"),
  FILE_ENTRY("FileEntry", "JSObject"),
  FILE_SYSTEM("FileSystem", "JSObject"),
  FUNCTION("Function", "core.JSFunction"),
  HTML_ELEMENT("HTMLElement", "dom.html.HTMLElement"),
  HTML_TEXT_AREA_ELEMENT("HTMLTextAreaElement", "dom.html.HTMLTextAreaElement"),
  IMAGE_DATA("ImageData", "canvas.ImageData"),
  LOCAL_MEDIA_STREAM("LocalMediaStream", "webaudio.MediaStream"),
  MEDIA_STREAM("MediaStream", "webaudio.MediaStream"),
  PROMISE("Promise", "JSObject"),
  REG_EXP("RegExp", "core.JSRegExp"),
  SHADOW_ROOT("ShadowRoot", "dom.xml.DocumentFragment"),
  SUBTLE_CRYPTO("SubtleCrypto", "JSObject"),
  UINT8_ARRAY("Uint8Array", "typedarrays.Uint8Array"),
  WINDOW("Window", "browser.Window");

  private final String jsName;
  private final String javaName;

  WebClass(String jsName, String javaName) {
    this.jsName = jsName;
    this.javaName = javaName;
  }

  /** Finds a class by its name in JavaScript. Older schemas call a window {@code global}. */
  public static Optional<WebClass> named(String name) {
    String jsName = name.equals("global") ? WINDOW.jsName : name;
    return Arrays.stream(values()).filter(type -> type.jsName.equals(jsName)).findFirst();
  }

  /** Returns its name in JavaScript. */
  public String jsName() {
    return jsName;
  }

  /** Returns the qualified name of TeaVM's type for it. */
  public String javaName() {
    return "org.teavm.jso." + javaName;
  }
}
