package dev.samovar.dashboard.ui;

import dev.samovar.chrome.Async;
import dev.samovar.dashboard.text.Urls;
import org.teavm.jso.dom.events.Event;

/** Buttons, fields and other small parts, styled by {@code base.css}. */
public final class Controls {
  private static int ids;

  private Controls() {}

  public static El button(String label, Async.Action action) {
    return El.of("button", "button").attr("type", "button").text(label).on("click", action);
  }

  /** The button that a page or section is there for. */
  public static El primary(String label, Async.Action action) {
    return button(label, action).attr("class", "button primary");
  }

  /** The button that submits its {@link #form}. */
  public static El submit(String label) {
    return El.of("button", "button primary").text(label);
  }

  /** A button with an icon before its label. */
  public static El button(String icon, String label, Async.Action action) {
    return button("", action).add(icon(icon), El.of("span").text(label));
  }

  /** A button whose label is only a tooltip and an accessible name. */
  public static El iconButton(String icon, String label, Async.Action action) {
    return button("", action)
        .attr("class", "icon-button")
        .attr("aria-label", label)
        .attr("title", label)
        .add(icon(icon));
  }

  /** A decorative icon from {@code icons.css}. */
  public static El icon(String name) {
    El path = El.wrap(Dom.createSvg("path")).attr("class", "icon-" + name);
    return El.of("span", "icon")
        .attr("aria-hidden", "true")
        .add(El.wrap(Dom.createSvg("svg")).attr("viewBox", "0 0 24 24").add(path));
  }

  /** A link to a web page. With any other kind of address it is plain text. */
  public static El link(String url, String classes) {
    return El.of("a", classes).attr("href", Urls.isWeb(url) ? url : null).attr("rel", "noreferrer");
  }

  /** A link to one of the extension's own pages, or to a place in this one. */
  public static El pageLink(String href, String classes) {
    return El.of("a", classes).attr("href", href);
  }

  /** A form that stays on the page, and ignores a second submission while one is running. */
  public static El form(Async.Action submit) {
    El form = El.of("form", "stack");
    return form.on(
        "submit",
        (Event event) -> {
          event.preventDefault();
          if (!form.node().hasAttribute("aria-busy")) {
            form.attr("aria-busy", "true");
            try {
              submit.run();
            } finally {
              form.attr("aria-busy", null);
            }
          }
        });
  }

  public static El input(String type) {
    return El.of("input").attr("type", type).attr("autocomplete", "off");
  }

  public static El textInput(String value, int maxLength) {
    return input("text").attr("maxlength", "" + maxLength).value(value);
  }

  public static El textArea(String value, int maxLength) {
    return El.of("textarea").attr("maxlength", "" + maxLength).value(value);
  }

  /** An option for a {@code select}. */
  public static El option(String value, String label) {
    return El.of("option").attr("value", value).text(label);
  }

  /** A control under its label. */
  public static El field(String label, El control) {
    String id = nextId();
    return El.of("div", "field")
        .add(El.of("label").attr("for", id).text(label), control.attr("id", id));
  }

  /** A control between its label and a hint. */
  public static El field(String label, El control, String hint) {
    String id = nextId();
    return field(label, control.attr("aria-describedby", id)).add(hint(hint).attr("id", id));
  }

  /** A checkbox, made with {@code input("checkbox")}, beside its label. */
  public static El checkbox(El box, String label) {
    return El.of("label", "check").add(box, El.of("span").text(label));
  }

  /** A paragraph of secondary text. */
  public static El hint(String text) {
    return El.of("p", "hint").text(text);
  }

  /** Buttons or other small things side by side. */
  public static El row(El... children) {
    return El.of("div", "cluster").add(children);
  }

  /** Says what belongs in a place that is empty, and how to put it there. */
  public static El emptyState(String icon, String title, String advice, El... actions) {
    return El.of("div", "empty")
        .add(icon(icon), El.of("p", "empty-title").text(title), hint(advice), row(actions));
  }

  static String nextId() {
    return "control-" + ++ids;
  }
}
