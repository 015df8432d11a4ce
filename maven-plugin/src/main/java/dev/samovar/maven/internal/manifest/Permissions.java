package dev.samovar.maven.internal.manifest;

import dev.samovar.maven.internal.problem.Spelling;
import java.util.Collection;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import tools.jackson.databind.JsonNode;

/** What is known about Chrome's permissions. */
public final class Permissions {
  /** These do nothing but unlock a part of {@code chrome.*}. */
  private static final Set<String> API =
      Words.of(
          """
          alarms audio bookmarks browsingData certificateProvider contentSettings contextMenus
          cookies debugger declarativeContent desktopCapture dns documentScan downloads
          enterprise.deviceAttributes enterprise.hardwarePlatform enterprise.login
          enterprise.networkingAttributes enterprise.platformKeys fileBrowserHandler
          fileSystemProvider fontSettings gcm history identity idle loginState management offscreen
          pageCapture platformKeys power printerProvider printing printingMetrics privacy processes
          proxy publicSuffix readingList scripting search sessions storage system.cpu system.display
          system.memory system.storage systemLog tabCapture tabGroups topSites tts ttsEngine
          userScripts vpnProvider wallpaper webAuthenticationProxy webNavigation webRequest
          declarativeNetRequest declarativeNetRequestWithHostAccess sidePanel
          """);

  /** These also change what other APIs, or the browser, do, so code cannot show them unused. */
  private static final Set<String> OTHER =
      Words.of(
          """
          accessibilityFeatures.modify accessibilityFeatures.read activeTab background clipboardRead
          clipboardWrite declarativeNetRequestFeedback downloads.open downloads.shelf downloads.ui
          favicon geolocation identity.email input nativeMessaging notifications tabs
          unlimitedStorage webRequestAuthProvider webRequestBlocking
          """);

  private static final Set<String> NEVER_OPTIONAL =
      Words.of(
          """
          debugger declarativeNetRequest fileBrowserHandler fontSettings geolocation proxy tts
          ttsEngine unlimitedStorage vpnProvider wallpaper webAuthenticationProxy
          """);

  /**
   * These belong to apps. Chrome ignores them in an extension, but only after it read their list.
   */
  private static final Set<String> NEED_A_LIST = Words.of("socket usbDevices");

  /** Chrome parses these too, though they are old spellings or not for ordinary extensions. */
  private static final Set<String> UNDOCUMENTED =
      Words.of("experimental transientBackground unlimited_storage windows");

  private static final List<String> KNOWN = Stream.concat(API.stream(), OTHER.stream()).toList();
  private static final List<String> RULES =
      List.of("declarativeNetRequest", "declarativeNetRequestWithHostAccess");

  private Permissions() {}

  /** Returns whether a permission is needless unless code calls its API. */
  public static boolean onlyUnlocksApi(String permission, Manifest manifest) {
    return API.contains(permission)
        && !(permission.equals("sidePanel") && manifest.hasKey("side_panel"))
        && !(RULES.contains(permission) && manifest.hasKey("declarative_net_request"));
  }

  static void validate(Report manifest) {
    manifest.eachString(
        (pointer, name) -> check(manifest, pointer, name),
        "/permissions/*",
        "/optional_permissions/*");
    for (String list : List.of("/permissions/*", "/optional_permissions/*")) {
      for (String pointer : manifest.json().pointers(list)) {
        manifest
            .at(pointer)
            .forEachEntry((name, value) -> checkObject(manifest, pointer, name, value));
      }
    }
    Collection<String> required = manifest.json().strings("/permissions/*").values();
    if (manifest.has("/declarative_net_request") && RULES.stream().noneMatch(required::contains)) {
      manifest.error(
          "/declarative_net_request", needs(manifest, "declarative_net_request", RULES.get(0)));
    }
    if (manifest.has("/side_panel")
        && !required.contains("sidePanel")
        && !manifest.json().strings("/optional_permissions/*").containsValue("sidePanel")) {
      manifest.warning("/side_panel", needs(manifest, "side_panel", "sidePanel"));
    }
  }

  private static void check(Report manifest, String pointer, String name) {
    boolean isOptional = pointer.startsWith("/optional");
    String subject = "\"" + name + "\"";
    if (name.contains("://") || name.equals("<all_urls>")) {
      manifest.warning(
          pointer,
          subject
              + " is a host pattern, which Chrome drops here. Move it to \""
              + (isOptional ? "optional_" : "")
              + "host_permissions\".");
    } else if (NEED_A_LIST.contains(name)) {
      manifest.error(pointer, subject + " is a permission of apps, not of extensions. Remove it.");
    } else if (!KNOWN.contains(name)) {
      manifest.warning(
          pointer,
          "Unknown permission "
              + subject
              + ". "
              + Spelling.suggest(name, KNOWN, "Remove it, unless a newer Chrome knows it."));
    } else if (isOptional && NEVER_OPTIONAL.contains(name)) {
      manifest.warning(
          pointer, "Chrome drops " + subject + " when it is optional. Move it to \"permissions\".");
    } else if (isOptional && manifest.json().strings("/permissions/*").containsValue(name)) {
      manifest.warning(pointer, subject + " is in \"permissions\" too. Remove one of the two.");
    } else if (name.equals("webRequestBlocking")) {
      manifest.warning(
          pointer,
          "Chrome drops "
              + subject
              + " unless a policy installs the extension. Block requests with \"declarativeNetRequest\".");
    }
  }

  /** An object lists the parts of a permission, as in {@code {"identity": ["email"]}}. */
  private static void checkObject(Report manifest, String pointer, String name, JsonNode value) {
    List<String> parts = value.valueStream().map(part -> name + "." + part.asString("")).toList();
    boolean hasParts = KNOWN.stream().anyMatch(known -> known.startsWith(name + "."));
    if (NEED_A_LIST.contains(name) && value.valueStream().noneMatch(Permissions::isAppRule)) {
      check(manifest, pointer, name);
    } else if ((KNOWN.contains(name) || UNDOCUMENTED.contains(name))
        && !(hasParts && value.isArray())) {
      manifest.error(pointer, "This permission takes no such value. Write just \"" + name + "\".");
    } else if (parts.isEmpty() || !KNOWN.containsAll(parts)) {
      manifest.warning(
          pointer, "Chrome cannot use what this object lists. Write each permission as a string.");
    }
  }

  /** Returns whether this looks like a USB device or a rule for sockets. */
  private static boolean isAppRule(JsonNode entry) {
    return entry.has("vendorId")
        || entry.has("interfaceClass")
        || entry.asString("").matches("(tcp|udp|resolve|network)-.*");
  }

  private static String needs(Report manifest, String key, String permission) {
    return "\""
        + key
        + "\" needs the permission \""
        + permission
        + "\". Add it to \"permissions\" in "
        + manifest.json().place("")
        + ".";
  }
}
