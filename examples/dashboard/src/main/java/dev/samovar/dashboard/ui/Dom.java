package dev.samovar.dashboard.ui;

import org.jspecify.annotations.Nullable;
import org.teavm.jso.JSBody;
import org.teavm.jso.dom.events.Event;
import org.teavm.jso.dom.events.KeyboardEvent;
import org.teavm.jso.dom.html.HTMLElement;
import org.teavm.jso.dom.xml.Node;

/** The parts of the DOM that TeaVM's bindings lack. */
public final class Dom {
  private Dom() {}

  @JSBody(
      params = {"parent", "child"},
      script = "return parent.contains(child);")
  static native boolean contains(HTMLElement parent, HTMLElement child);

  /** All rows of a list use the same keys, and only the current row is in the tab order. */
  @JSBody(
      params = {"parent", "key"},
      script =
          "return parent.querySelector('[data-key=' + CSS.escape(key) + ']:not([tabindex=\"-1\"])');")
  static native @Nullable HTMLElement withKey(HTMLElement parent, String key);

  @JSBody(params = "element", script = "element.focus({preventScroll: true});")
  static native void focusInPlace(HTMLElement element);

  @JSBody(params = "element", script = "element.scrollIntoView({block: 'nearest'});")
  static native void reveal(HTMLElement element);

  /** Whether {@code node} comes before {@code next}; null stands for the end. */
  @JSBody(
      params = {"node", "next"},
      script = "return !next || !!(node.compareDocumentPosition(next) & 4);")
  static native boolean precedes(Node node, @Nullable Node next);

  @JSBody(
      params = "tag",
      script = "return document.createElementNS('http://www.w3.org/2000/svg', tag);")
  static native HTMLElement createSvg(String tag);

  /** Inputs, text areas and selects all have a value, but no common type. */
  @JSBody(params = "control", script = "return control.value;")
  static native String value(HTMLElement control);

  @JSBody(
      params = {"control", "value"},
      script = "control.value = value;")
  static native void setValue(HTMLElement control, String value);

  @JSBody(params = "dialog", script = "dialog.showModal();")
  static native void showModal(HTMLElement dialog);

  @JSBody(params = "dialog", script = "dialog.close();")
  static native void close(HTMLElement dialog);

  /** Whether a key went to a text field, a select or a dialog, where it is no shortcut. */
  public static boolean isTyping(KeyboardEvent event) {
    return isWithin(event, "input:not([type=checkbox]), textarea, select, dialog");
  }

  /** The key, after "Ctrl+" if Control or Command is held. AltGr only serves to reach a key. */
  public static String shortcut(KeyboardEvent event) {
    boolean command = event.isMetaKey() || (event.isCtrlKey() && !event.isAltKey());
    return command ? "Ctrl+" + event.getKey() : event.getKey();
  }

  @JSBody(
      params = {"event", "selector"},
      script = "return !!(event.target.closest && event.target.closest(selector));")
  private static native boolean isWithin(Event event, String selector);

  /** Puts a value of our own type on a drag that is starting. */
  @JSBody(
      params = {"event", "type", "value"},
      script = "event.dataTransfer.setData(type, value);")
  public static native void setDragged(Event event, String type, String value);

  @JSBody(
      params = {"event", "type"},
      script = "return event.dataTransfer.types.includes(type);")
  public static native boolean isDragged(Event event, String type);

  /** The dropped value of that type, or the empty string. */
  @JSBody(
      params = {"event", "type"},
      script = "return event.dataTransfer.getData(type);")
  public static native String dragged(Event event, String type);
}
