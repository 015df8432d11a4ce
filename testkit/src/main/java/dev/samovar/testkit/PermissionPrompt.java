package dev.samovar.testkit;

import com.google.gson.JsonObject;
import dev.samovar.browser.internal.BrowserException;
import dev.samovar.browser.internal.Cdp;
import dev.samovar.browser.internal.CdpSession;
import dev.samovar.browser.internal.Fields;
import dev.samovar.browser.internal.Polling;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.stream.Stream;

/**
 * Answers the dialog of {@code permissions.request}. It belongs to no page, so this goes through
 * the protocol that inspects the browser's own windows.
 */
record PermissionPrompt(Path profile) {
  static final List<String> ARGUMENTS =
      List.of("--enable-ui-devtools=0", "--enable-features=ui-debug-tools-enable-synthetic-events");

  /** Waits for the dialog and answers it, unless it turns out not to be needed. */
  void answer(boolean allow, BooleanSupplier notNeeded) {
    try (Cdp connection = new Cdp(endpoint())) {
      CdpSession ui = connection.root();
      if (!Polling.holdsWithin(
          Polling.PATIENCE, () -> notNeeded.getAsBoolean() || press(ui, allow))) {
        throw new AssertionError(
            "No permission prompt appeared. Chrome shows none for a request without a user gesture,"
                + " or for permissions that carry no warning or were granted before.");
      }
    }
  }

  private static boolean press(CdpSession ui, boolean allow) {
    // The words and the order of the buttons vary, but it is always Deny that Enter presses.
    Optional<Integer> button =
        within(ui.call("DOM.getDocument").getAsJsonObject("root"))
            .filter(node -> node.get("nodeName").getAsString().equals("Widget"))
            .filter(node -> isNamed(node, "ExtensionInstallDialogView"))
            .flatMap(PermissionPrompt::within)
            .filter(node -> isNamed(node, "MdTextButton"))
            .map(node -> node.get("nodeId").getAsInt())
            .filter(node -> property(ui, node, "IsDefault").equals(allow ? "false" : "true"))
            .findFirst();
    // Against clickjacking, the dialog ignores clicks in its first half second.
    button.ifPresent(node -> Polling.until("the prompt to close", () -> !clickIfThere(ui, node)));
    return button.isPresent();
  }

  private static boolean clickIfThere(CdpSession ui, int node) {
    try {
      for (String type : List.of("mousePressed", "mouseReleased")) {
        Map<String, ?> event =
            Map.of("type", type, "x", 8, "y", 8, "button", "left", "wheelDirection", "none");
        ui.call("DOM.dispatchMouseEvent", Map.of("nodeId", node, "event", event));
      }
      // It also ignores a click that comes hard on the heels of another.
      return !Polling.holdsWithin(Duration.ofMillis(600), () -> isGone(ui, node));
    } catch (BrowserException e) {
      if (isGone(ui, node)) {
        return false;
      }
      throw e;
    }
  }

  private static boolean isGone(CdpSession ui, int node) {
    return property(ui, node, "IsDefault").isEmpty();
  }

  private static String property(CdpSession ui, int node, String name) {
    try {
      JsonObject styles = ui.call("CSS.getMatchedStylesForNode", Map.of("nodeId", node));
      return Fields.objects(styles, "matchedCSSRules").stream()
          .map(match -> match.getAsJsonObject("rule").getAsJsonObject("style"))
          .flatMap(style -> Fields.objects(style, "cssProperties").stream())
          .filter(property -> Fields.text(property, "name").equals(name))
          .map(property -> Fields.text(property, "value"))
          .findFirst()
          .orElse("");
    } catch (BrowserException closedMeanwhile) {
      return "";
    }
  }

  private static Stream<JsonObject> within(JsonObject node) {
    return Stream.concat(
        Stream.of(node),
        Fields.objects(node, "children").stream().flatMap(PermissionPrompt::within));
  }

  private static boolean isNamed(JsonObject node, String name) {
    return String.valueOf(node.get("attributes")).contains('"' + name + '"');
  }

  private URI endpoint() {
    try {
      String port = Files.readString(profile.resolve("UIDevToolsActivePort")).strip();
      return URI.create("ws://127.0.0.1:" + port + "/0");
    } catch (IOException e) {
      throw new UncheckedIOException("This browser does not let its dialogs be inspected", e);
    }
  }
}
