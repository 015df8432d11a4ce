package dev.samovar.dashboard;

import static org.assertj.core.api.Assertions.assertThat;

import dev.samovar.codec.JsonValue;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;

class BuiltExtensionIT {
  private static final Path EXTENSION = Path.of("target", "extension");

  @Test
  void asksForNeitherTabsNorHostsAtInstall() throws IOException {
    JsonValue manifest = read("manifest.json");

    assertThat(manifest.get("permissions").asList())
        .extracting(JsonValue::asString)
        .containsExactlyInAnyOrder(
            "activeTab", "alarms", "contextMenus", "scripting", "sidePanel", "storage");
    assertThat(manifest.keys())
        .doesNotContain("host_permissions", "content_scripts", "web_accessible_resources");
  }

  @Test
  void theInjectedScriptIsAtMostFiftyKilobytes() throws IOException {
    assertThat(Files.size(EXTENSION.resolve("toast.js"))).isLessThanOrEqualTo(50 * 1024);
  }

  @Test
  void spanishHasEveryMessage() throws IOException {
    assertThat(read("_locales/es/messages.json").keys())
        .containsExactlyInAnyOrderElementsOf(read("_locales/en/messages.json").keys());
  }

  private static JsonValue read(String file) throws IOException {
    return JsonValue.parse(Files.readString(EXTENSION.resolve(file)));
  }
}
