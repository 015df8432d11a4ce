package dev.samovar.maven.internal.manifest;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Checks the manifest's match patterns. */
final class MatchPatterns {
  private static final List<String> PAGE_SCHEMES = List.of("*", "http", "https", "file", "ftp");
  private static final List<String> HOST_SCHEMES =
      List.of("*", "http", "https", "file", "ftp", "ws", "wss");
  private static final Set<String> SCHEMES_WITH_PORT = Words.of("http https ftp ws wss");
  private static final Pattern PARTS =
      Pattern.compile("(?s)(\\[[^/\\]]*]|[^/:]*)(?::([^/]*))?(/.*)?");
  private static final String ALL_URLS = "<all_urls>";
  private static final String NO_SCHEME =
      "it has no scheme. Write it like \"https://example.com/*\", or \"<all_urls>\".";

  private MatchPatterns() {}

  static void validate(Report manifest) {
    manifest.eachString(
        (pointer, pattern) -> check(manifest, pointer, true, fault(pattern, PAGE_SCHEMES)),
        "/content_scripts/*/matches/*",
        "/content_scripts/*/exclude_matches/*");
    // Chrome loads the extension without a host permission that it cannot read.
    manifest.eachString(
        (pointer, pattern) -> check(manifest, pointer, false, fault(pattern, HOST_SCHEMES)),
        "/host_permissions/*",
        "/optional_host_permissions/*");
    // Here Chrome takes any scheme, even one that no page can have.
    manifest.eachString(
        (pointer, pattern) ->
            check(
                manifest, pointer, syntaxFault(pattern).isPresent(), fault(pattern, HOST_SCHEMES)),
        "/externally_connectable/matches/*",
        "/web_accessible_resources/*/matches/*");
    requireWholeOrigins(
        manifest,
        "/web_accessible_resources/*/matches/*",
        "Resources are opened to whole origins.");
    for (String script : manifest.json().pointers("/content_scripts/*")) {
      if (manifest.at(script + "/match_origin_as_fallback").booleanValue(false)) {
        requireWholeOrigins(
            manifest, script + "/matches/*", "Matching by origin cannot look at paths.");
      }
    }
  }

  private static void check(
      Report manifest, String pointer, boolean isRefused, Optional<String> fault) {
    fault.ifPresent(
        text ->
            manifest.fault(
                isRefused, pointer, manifest.at(pointer) + " is not a match pattern: " + text));
  }

  private static void requireWholeOrigins(Report manifest, String pointers, String reason) {
    manifest.eachString(
        (pointer, pattern) -> {
          if (pattern.equals(ALL_URLS) || syntaxFault(pattern).isPresent()) {
            return;
          }
          String origin = pattern.replaceFirst("(?s)(://[^/]*)/.*|(:)(?!//).*", "$1$2");
          if (!pattern.equals(origin + "/*") && !pattern.equals("file://*")) {
            manifest.error(
                pointer, reason + " Write \"" + origin + "/*\" for \"" + pattern + "\".");
          }
        },
        pointers);
  }

  private static Optional<String> fault(String pattern, List<String> schemes) {
    return pattern.contains(":") && !schemes.contains(scheme(pattern))
        ? Optional.of("the scheme must be one of " + String.join(", ", schemes) + ".")
        : syntaxFault(pattern);
  }

  private static String scheme(String pattern) {
    return pattern.substring(0, pattern.indexOf(pattern.contains("://") ? "://" : ":"));
  }

  private static Optional<String> syntaxFault(String pattern) {
    if (!pattern.contains(":")) {
      return pattern.equals(ALL_URLS) ? Optional.empty() : Optional.of(NO_SCHEME);
    }
    String scheme = scheme(pattern);
    boolean hasHost =
        scheme.equals("*") || Urls.SCHEMES_WITH_HOST.contains(scheme.toLowerCase(Locale.ROOT));
    if (hasHost != pattern.contains("://")) {
      return Optional.of(NO_SCHEME);
    }
    String rest = pattern.substring(scheme.length() + (hasHost ? 3 : 1));
    if (!hasHost || scheme.equals("file")) {
      return rest.isEmpty()
          ? Optional.of("it has no path. Write \"file:///*\".")
          : Optional.empty();
    }
    Matcher parts = PARTS.matcher(rest);
    if (!parts.matches() || !isHostPattern(parts.group(1))) {
      return Optional.of(
          "the host must be a name, \"*\", or \"*.\" and a name, as in \"https://*.example.com/*\".");
    }
    String port = parts.group(2);
    if (port != null && !port.equals("*")) {
      if (!Urls.isPort(port)) {
        return Optional.of("the port must be a number up to 65535, or \"*\".");
      }
      if (!SCHEMES_WITH_PORT.contains(scheme)) {
        return Optional.of(
            "a port needs a definite scheme. Write \"http\" or \"https\" for the first \"*\".");
      }
    }
    return parts.group(3) == null
        ? Optional.of("it has no path. Write \"" + pattern + "/*\".")
        : Optional.empty();
  }

  private static boolean isHostPattern(String host) {
    String name = host.replaceFirst("^\\*\\.", "");
    return host.equals("*") || (!name.contains("*") && Urls.isHost(name));
  }
}
