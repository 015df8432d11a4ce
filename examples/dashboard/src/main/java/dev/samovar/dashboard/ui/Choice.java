package dev.samovar.dashboard.ui;

import dev.samovar.chrome.Async;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;

/** One of a few values, as radio buttons that look like a segmented control. */
public final class Choice<T> {
  private final List<T> values;
  private final List<El> radios = new ArrayList<>();
  private final El options = El.of("div", "segments");
  private final El element;

  public Choice(String legend, List<T> values, Function<T, String> label) {
    this.values = values;
    String group = Controls.nextId();
    for (T value : values) {
      El radio = El.of("input").attr("type", "radio").attr("name", group);
      radios.add(radio);
      options.add(
          El.of("label")
              .attr("data-value", String.valueOf(value))
              .add(radio, El.of("span").text(label.apply(value))));
    }
    element = El.of("fieldset", "field").add(El.of("legend").text(legend), options);
  }

  public El element() {
    return element;
  }

  /** Gives it another look than segments: {@code swatches} or {@code star-picker}. */
  public Choice<T> styled(String look) {
    options.attr("class", look);
    return this;
  }

  /** The chosen value, or the first when none is. */
  public T value() {
    for (int i = 0; i < radios.size(); i++) {
      if (radios.get(i).checked()) {
        return values.get(i);
      }
    }
    return values.get(0);
  }

  public Choice<T> value(T value) {
    for (int i = 0; i < radios.size(); i++) {
      radios.get(i).checked(values.get(i).equals(value));
    }
    return this;
  }

  /** Runs when the user chooses. */
  public Choice<T> onChange(Async.Action action) {
    element.on("change", action);
    return this;
  }
}
