package dev.samovar.dashboard.ui;

import dev.samovar.chrome.Async;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.teavm.jso.dom.events.Event;
import org.teavm.jso.dom.html.HTMLDocument;
import org.teavm.jso.dom.html.HTMLElement;
import org.teavm.jso.dom.html.HTMLInputElement;

/** A chainable handle on an element. It has no way to set HTML, so users' text stays text. */
public final class El {
  private final HTMLElement node;

  private El(HTMLElement node) {
    this.node = node;
  }

  /** A new element. */
  public static El of(String tag) {
    return new El(HTMLDocument.current().createElement(tag));
  }

  /** A new element with CSS classes. */
  public static El of(String tag, String classes) {
    return of(tag).attr("class", classes);
  }

  public static El wrap(HTMLElement node) {
    return new El(node);
  }

  public HTMLElement node() {
    return node;
  }

  /** Replaces the content with text. */
  public El text(String text) {
    node.setTextContent(text);
    return this;
  }

  /** Sets an attribute, or removes it if the value is null. */
  public El attr(String name, @Nullable String value) {
    if (value == null) {
      node.removeAttribute(name);
    } else {
      node.setAttribute(name, value);
    }
    return this;
  }

  /** Sets or removes a boolean attribute, such as {@code hidden} or {@code disabled}. */
  public El flag(String name, boolean on) {
    return attr(name, on ? "" : null);
  }

  public El shown(boolean shown) {
    return flag("hidden", !shown);
  }

  /** Sets a CSS custom property or other style. */
  public El style(String property, String value) {
    node.getStyle().setProperty(property, value);
    return this;
  }

  /** Names a control, so that {@link #replace} can give the focus to its successor. */
  public El key(String key) {
    return attr("data-key", key);
  }

  /** Appends children, skipping nulls. */
  public El add(@Nullable El... children) {
    for (El child : children) {
      if (child != null) {
        node.appendChild(child.node);
      }
    }
    return this;
  }

  public El addAll(List<El> children) {
    for (El child : children) {
      node.appendChild(child.node);
    }
    return this;
  }

  /** Replaces the children. If one had the focus, the new one with its {@link #key} gets it. */
  public El replace(@Nullable El... children) {
    String key = focusedKey();
    text("").add(children);
    if (key != null) {
      focusKey(key);
    }
    return this;
  }

  /** The {@link #key} of the focused element, if it is inside this one. */
  public @Nullable String focusedKey() {
    HTMLElement focused = node.getOwnerDocument().getActiveElement();
    return focused != null && Dom.contains(node, focused) ? focused.getAttribute("data-key") : null;
  }

  /** Whether the focus is on this element or inside it. */
  public boolean hasFocus() {
    HTMLElement focused = node.getOwnerDocument().getActiveElement();
    return focused != null && Dom.contains(node, focused);
  }

  /** Focuses the descendant with this {@link #key}, and says whether there is one. */
  public boolean focusKey(String key) {
    HTMLElement found = Dom.withKey(node, key);
    if (found != null) {
      Dom.focusInPlace(found);
    }
    return found != null;
  }

  /** Adds a listener, which may await. Call {@code preventDefault} before it does. */
  public <E extends Event> El on(String type, Async.DomListener<E> listener) {
    node.addEventListener(type, Async.listener(listener));
    return this;
  }

  /** Runs an action, which may await, on each event of a type. */
  public El on(String type, Async.Action action) {
    return on(type, (Event event) -> action.run());
  }

  /** The value of an input, a text area or a select. */
  public String value() {
    return Dom.value(node);
  }

  public El value(String value) {
    Dom.setValue(node, value);
    return this;
  }

  public boolean checked() {
    return ((HTMLInputElement) node).isChecked();
  }

  public El checked(boolean checked) {
    ((HTMLInputElement) node).setChecked(checked);
    return this;
  }

  public void focus() {
    node.focus();
  }

  public void remove() {
    node.delete();
  }
}
