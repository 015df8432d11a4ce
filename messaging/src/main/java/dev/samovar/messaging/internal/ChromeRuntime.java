package dev.samovar.messaging.internal;

import dev.samovar.codec.internal.Node;
import org.jspecify.annotations.Nullable;
import org.teavm.jso.JSBody;
import org.teavm.jso.JSFunctor;
import org.teavm.jso.JSObject;
import org.teavm.jso.JSProperty;

/**
 * The few calls into {@code chrome.runtime} and {@code chrome.tabs} that messaging makes. They
 * bypass the generated bindings, which would cost bytes and convert values that are already right.
 */
final class ChromeRuntime {
  private ChromeRuntime() {}

  /** A {@code runtime.Port}. */
  interface Port extends JSObject {
    @JSProperty
    String getName();

    @JSProperty
    Node getSender();

    void disconnect();
  }

  /** A listener of {@code onConnect}. */
  @JSFunctor
  interface OnPort extends JSObject {
    void accept(Port port);
  }

  /** A callback with one JSON value. */
  @JSFunctor
  interface OnValue extends JSObject {
    void accept(@Nullable Node value);
  }

  /** A listener of {@code onMessage}, which returns whether it will respond. */
  @JSFunctor
  interface OnMessage extends JSObject {
    boolean accept(@Nullable Node message, Node sender, JSObject respond);
  }

  /** Returns the extension's id, which is empty in a script that has outlived its extension. */
  @JSBody(script = "return chrome.runtime && chrome.runtime.id || '';")
  static native String id();

  /**
   * Returns the kind of this context, as {@link Place} names it. The offscreen document is the one
   * extension page without {@code chrome.extension}.
   */
  @JSBody(
      script =
          "return typeof document === 'undefined' ? 'worker'"
              + " : location.protocol !== 'chrome-extension:' ? 'content-script'"
              + " : chrome.extension ? 'page' : 'offscreen';")
  static native String place();

  @JSBody(script = "return !(chrome.runtime && chrome.runtime.id);")
  static native boolean isOrphaned();

  /** Describes this context as Chrome would describe a sender. */
  @JSBody(script = "return {id: chrome.runtime.id, origin: self.origin, url: location.href};")
  static native Node self();

  @JSBody(script = "return '' + Math.random();")
  static native String random();

  /**
   * Returns the function to give to {@link #removeListener}. It does nothing where the event does
   * not exist, such as {@code onConnectExternal} in a content script.
   */
  @JSBody(
      params = {"event", "listener"},
      script =
          "try { chrome.runtime[event].addListener(listener); } catch (absent) {} return listener;")
  static native JSObject addListener(String event, OnPort listener);

  @JSBody(
      params = {"event", "listener"},
      script =
          "try { chrome.runtime[event].addListener(listener); } catch (absent) {} return listener;")
  static native JSObject addListener(String event, OnMessage listener);

  @JSBody(
      params = {"event", "listener"},
      script = "try { chrome.runtime[event].removeListener(listener); } catch (orphaned) {}")
  static native void removeListener(String event, JSObject listener);

  @JSBody(params = "name", script = "return chrome.runtime.connect({name: name});")
  static native Port connect(String name);

  /** Returns null if this context cannot reach tabs, or if an id is one that Chrome throws on. */
  @JSBody(
      params = {"name", "tab", "frame"},
      script =
          "return chrome.tabs && tab >= 0 && frame >= 0"
              + " ? chrome.tabs.connect(tab, {name: name, frameId: frame}) : null;")
  static native @Nullable Port connectToFrame(String name, int tab, int frame);

  /** Opens a port to a content script. Returns null if this context cannot reach its tab. */
  @JSBody(
      params = {"name", "sender"},
      script =
          "return chrome.tabs && sender.tab && sender.tab.id >= 0"
              + " ? chrome.tabs.connect(sender.tab.id, {name: name, documentId: sender.documentId})"
              + " : null;")
  static native @Nullable Port connectToSender(String name, Node sender);

  @JSBody(
      params = {"port", "listener"},
      script = "port.onMessage.addListener(listener);")
  static native void onMessage(Port port, OnValue listener);

  /** The listener gets {@code lastError}, which Chrome logs as unchecked unless it is read. */
  @JSBody(
      params = {"port", "listener"},
      script =
          "port.onDisconnect.addListener(function () {"
              + " listener(chrome.runtime && chrome.runtime.lastError); });")
  static native void onDisconnect(Port port, OnValue listener);

  /**
   * Sends through a port or a {@code sendResponse} function. Returns false if Chrome throws, as it
   * does for a closed port and for a message over 64 MiB.
   */
  @JSBody(
      params = {"target", "message"},
      script =
          "try { target.postMessage ? target.postMessage(message) : target(message);"
              + " return true; } catch (refused) { return false; }")
  static native boolean post(JSObject target, Node message);

  /** Passes the reply, {@code undefined} if nobody took the message, or null if it failed. */
  @JSBody(
      params = {"message", "then"},
      script =
          "chrome.runtime.sendMessage(message).then(then, function (error) {"
              + " then(/Receiving end/.test(error) ? void 0 : null); });")
  static native void sendMessage(Node message, OnValue then);

  /** Sends to every tab. Most have no listener, so failures are ignored. */
  @JSBody(
      params = "message",
      script =
          "if (chrome.tabs) chrome.tabs.query({discarded: false}, function (tabs) {"
              + " tabs.forEach(function (tab) {"
              + " if (tab.id >= 0) chrome.tabs.sendMessage(tab.id, message)['catch'](Boolean);"
              + " }); });")
  static native void sendToTabs(Node message);

  /** Any API call restarts the worker's idle timer, and this one needs no permission. */
  @JSBody(script = "if (typeof document === 'undefined') chrome.runtime.getPlatformInfo();")
  static native void keepAwake();
}
