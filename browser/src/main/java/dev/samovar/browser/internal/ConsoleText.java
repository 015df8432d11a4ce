package dev.samovar.browser.internal;

import com.google.gson.JsonObject;
import java.util.stream.Collectors;

/** Renders the protocol's values on one line, much as the DevTools console does. */
final class ConsoleText {
  private ConsoleText() {}

  /** The text of a {@code Runtime.consoleAPICalled} event. */
  static String logged(JsonObject event) {
    return Fields.objects(event, "args").stream()
        .map(ConsoleText::value)
        .collect(Collectors.joining(" "));
  }

  /** What was thrown according to a {@code Runtime.ExceptionDetails}. */
  static String thrown(JsonObject details) {
    return details.has("exception")
        ? value(details.getAsJsonObject("exception"))
        : Fields.text(details, "text");
  }

  private static String value(JsonObject remote) {
    if (remote.has("value")) {
      return remote.get("value").isJsonNull() ? "null" : remote.get("value").getAsString();
    }
    String subtype = Fields.text(remote, "subtype");
    if (remote.has("preview") && (subtype.isEmpty() || subtype.equals("array"))) {
      return preview(remote.getAsJsonObject("preview"), !subtype.isEmpty());
    }
    return Fields.text(remote, remote.has("description") ? "description" : "type");
  }

  private static String preview(JsonObject preview, boolean array) {
    String members =
        Fields.objects(preview, "properties").stream()
            .map(
                each ->
                    (array ? "" : Fields.text(each, "name") + ": ") + Fields.text(each, "value"))
            .collect(Collectors.joining(", "));
    String more = Boolean.parseBoolean(Fields.text(preview, "overflow")) ? ", …" : "";
    return array ? "[" + members + more + "]" : "{" + members + more + "}";
  }
}
