package dev.samovar.dashboard.ui;

import dev.samovar.chrome.Async;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.teavm.jso.browser.Window;
import org.teavm.jso.dom.events.Event;
import org.teavm.jso.dom.events.KeyboardEvent;
import org.teavm.jso.dom.html.HTMLElement;
import org.teavm.jso.dom.html.TextRectangle;
import org.teavm.jso.dom.xml.Element;
import org.teavm.jso.dom.xml.Node;
import org.teavm.jso.dom.xml.NodeList;

/**
 * A list that scrolls with the page and holds only the rows near the window. The style sheet gives
 * all rows one height. One row, the current one, is in the tab order; arrow keys move it.
 */
public final class VirtualList<T> {
  /** The {@link El#key} of the control in each row that the arrow keys focus. */
  public static final String MAIN = "main";

  private static final int OVERSCAN = 5;
  private static final int PAGE = 8;

  private final El element = El.of("ul", "rows");
  private final Function<T, String> id;
  private final Function<T, El> draw;
  private Map<String, Row<T>> rows = new HashMap<>();
  private List<T> items = List.of();
  private int current;
  private Object context = "";

  /** {@code draw} makes an item's {@code li}. */
  public VirtualList(String label, Function<T, String> id, Function<T, El> draw) {
    this.id = id;
    this.draw = draw;
    element.attr("aria-label", label).on("keydown", this::navigate);
    Async.on(Window.current(), "scroll", (Event event) -> layOut(false));
    Async.on(Window.current(), "resize", (Event event) -> layOut(false));
  }

  public El element() {
    return element;
  }

  /**
   * Shows items, keeping the current one, or else its place, and the focus.
   *
   * @param context whatever else the rows show; when it changes they are all drawn again
   */
  public void show(List<T> items, Object context) {
    String focused = element.focusedKey();
    String currentId = this.items.isEmpty() ? null : id.apply(this.items.get(current));
    boolean follow = focused != null || isInDialog();
    current = follow ? Math.max(0, Math.min(current, items.size() - 1)) : 0;
    for (int i = 0; follow && i < items.size(); i++) {
      if (id.apply(items.get(i)).equals(currentId)) {
        current = i;
        break;
      }
    }
    this.items = items;
    boolean stale = !context.equals(this.context);
    this.context = context;
    element.style("--rows", "" + items.size()).shown(!items.isEmpty());
    layOut(stale);
    if (focused != null && element.focusedKey() == null && !items.isEmpty()) {
      currentRow().focusKey(focused);
    }
  }

  /** Focuses the current row, if there is one. */
  public void focus() {
    if (!items.isEmpty()) {
      moveTo(current);
    }
  }

  private static boolean isInDialog() {
    return Window.current().getDocument().querySelector("dialog") != null;
  }

  private void navigate(KeyboardEvent event) {
    if (event.isCtrlKey() || event.isMetaKey() || event.isAltKey()) {
      return;
    }
    int step =
        switch (event.getKey()) {
          case "ArrowDown", "j" -> 1;
          case "ArrowUp", "k" -> -1;
          case "PageDown" -> PAGE;
          case "PageUp" -> -PAGE;
          case "End" -> items.size();
          case "Home" -> -items.size();
          default -> 0;
        };
    if (step != 0) {
      event.preventDefault();
      event.stopPropagation();
      moveTo(Math.max(0, Math.min(current + step, items.size() - 1)));
    }
  }

  private void moveTo(int index) {
    current = index;
    layOut(false);
    El row = currentRow();
    row.focusKey(MAIN);
    Dom.reveal(row.node());
  }

  private El currentRow() {
    return Objects.requireNonNull(rows.get(id.apply(items.get(current)))).element;
  }

  private void layOut(boolean stale) {
    TextRectangle box = element.node().getBoundingClientRect();
    int first = 0;
    int end = Math.min(items.size(), 2 * OVERSCAN);
    if (box.getHeight() > 0 && !items.isEmpty()) {
      double height = box.getHeight() / (double) items.size();
      double bottom = Window.current().getInnerHeight() - box.getTop();
      first = Math.max(0, (int) (-box.getTop() / height) - OVERSCAN);
      end = Math.min(items.size(), (int) (bottom / height) + 1 + OVERSCAN);
    }
    Map<String, Row<T>> old = rows;
    rows = new HashMap<>();
    // Backwards, so that each new row can go before its successor and none has to be moved.
    Node next = null;
    if (current >= end && current < items.size()) {
      next = place(current, old, stale, null);
    }
    for (int i = end - 1; i >= first; i--) {
      next = place(i, old, stale, next);
    }
    if (current < first && current < end) {
      place(current, old, stale, next);
    }
    for (Row<T> row : old.values()) {
      row.element.remove();
    }
  }

  private Node place(int index, Map<String, Row<T>> old, boolean stale, @Nullable Node next) {
    T item = items.get(index);
    String key = id.apply(item);
    Row<T> row = old.get(key);
    if (row == null || stale || !row.item.equals(item) || !Dom.precedes(row.element.node(), next)) {
      Row<T> drawn = new Row<>(item, draw.apply(item));
      drawn.element.on("focusin", () -> makeCurrent(drawn));
      element.node().insertBefore(drawn.element.node(), next);
      row = drawn;
    } else {
      old.remove(key);
    }
    rows.put(key, row);
    row.update(index, items.size(), index == current);
    return row.element.node();
  }

  private void makeCurrent(Row<T> row) {
    if (current != row.index) {
      current = row.index;
      layOut(false);
    }
  }

  private static final class Row<T> {
    final T item;
    final El element;
    int index = -1;
    int count;
    boolean tabbable = true;

    Row(T item, El element) {
      this.item = item;
      this.element = element;
    }

    void update(int index, int count, boolean tabbable) {
      if (index != this.index || count != this.count) {
        element.style("--index", "" + index);
        element.attr("aria-posinset", "" + (index + 1)).attr("aria-setsize", "" + count);
      }
      if (tabbable != this.tabbable) {
        NodeList<? extends Element> controls = element.node().querySelectorAll("a, button");
        for (int i = 0; i < controls.getLength(); i++) {
          ((HTMLElement) controls.item(i)).setTabIndex(tabbable ? 0 : -1);
        }
      }
      this.index = index;
      this.count = count;
      this.tabbable = tabbable;
    }
  }
}
