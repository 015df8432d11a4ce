package dev.samovar.maven.internal.manifest;

import dev.samovar.maven.internal.problem.Problems;
import dev.samovar.maven.internal.problem.Spelling;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** What is known about Chrome's permissions. */
public final class Permissions {
  /** These do nothing but unlock a part of {@code chrome.*}. */
  private static final Set<String> API =
      names(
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
      names(
          """
          accessibilityFeatures.modify accessibilityFeatures.read activeTab background clipboardRead
          clipboardWrite declarativeNetRequestFeedback downloads.open downloads.shelf downloads.ui
          favicon geolocation identity.email input nativeMessaging notifications tabs
          unlimitedStorage webRequestAuthProvider webRequestBlocking
          """);

  private static final Set<String> NEVER_OPTIONAL =
      names("debugger declarativeNetRequest geolocation proxy tts ttsEngine wallpaper");
  private static final List<String> RULES =
      List.of("declarativeNetRequest", "declarativeNetRequestWithHostAccess");

  private Permissions() {}

  /** Returns whether a permission is needless unless code calls its API. */
  public static boolean onlyUnlocksApi(String permission, Manifest manifest) {
    return API.contains(permission)
        && !(permission.equals("sidePanel") && manifest.hasKey("side_panel"))
        && !(RULES.contains(permission) && manifest.hasKey("declarative_net_request"));
  }

  static void validate(Manifest manifest, Problems problems) {
    List<String> known = Stream.concat(API.stream(), OTHER.stream()).toList();
    manifest
        .json
        .strings("/permissions/*", "/optional_permissions/*")
        .forEach(
            (pointer, name) -> {
              boolean isOptional = pointer.startsWith("/optional");
              if (name.contains("://") || name.equals("<all_urls>")) {
                problems.error(
                    manifest.place(pointer),
                    "\""
                        + name
                        + "\" is a host pattern. Move it to \""
                        + (isOptional ? "optional_" : "")
                        + "host_permissions\".");
              } else if (!known.contains(name)) {
                problems.warning(
                    manifest.place(pointer),
                    "Unknown permission \""
                        + name
                        + "\". "
                        + Spelling.suggest(
                            name, known, "Remove it, unless a newer Chrome knows it."));
              } else if (isOptional && NEVER_OPTIONAL.contains(name)) {
                problems.error(
                    manifest.place(pointer),
                    "Chrome does not let \""
                        + name
                        + "\" be optional. Move it to \"permissions\".");
              }
            });
    requireFor("side_panel", List.of("sidePanel"), manifest, problems);
    requireFor("declarative_net_request", RULES, manifest, problems);
  }

  private static void requireFor(
      String key, List<String> anyOf, Manifest manifest, Problems problems) {
    if (manifest.hasKey(key) && anyOf.stream().noneMatch(manifest.permissions()::containsKey)) {
      problems.error(
          manifest.place("/" + key),
          "\""
              + key
              + "\" needs the permission \""
              + anyOf.get(0)
              + "\". Add it to \"permissions\" in "
              + manifest.place("")
              + ".");
    }
  }

  private static Set<String> names(String list) {
    return Stream.of(list.strip().split("\\s+")).collect(Collectors.toUnmodifiableSet());
  }
}
