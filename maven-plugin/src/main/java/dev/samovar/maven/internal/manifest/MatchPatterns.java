package dev.samovar.maven.internal.manifest;

import dev.samovar.maven.internal.problem.Problems;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Checks the manifest's match patterns. */
final class MatchPatterns {
  private static final List<String> PAGE_SCHEMES = List.of("*", "http", "https", "file", "ftp");
  private static final List<String> HOST_SCHEMES =
      List.of("*", "http", "https", "file", "ftp", "ws", "wss");
  private static final Pattern PARTS =
      Pattern.compile("([^:/]*)://(\\[[^/\\]]*]|[^/:]*)(?::([^/]*))?(/.*)?", Pattern.DOTALL);

  private MatchPatterns() {}

  static void validate(JsonFile json, Problems problems) {
    check(
        json,
        problems,
        PAGE_SCHEMES,
        "/content_scripts/*/matches/*",
        "/content_scripts/*/exclude_matches/*");
    check(
        json,
        problems,
        HOST_SCHEMES,
        "/host_permissions/*",
        "/optional_host_permissions/*",
        "/externally_connectable/matches/*",
        "/web_accessible_resources/*/matches/*");
    requireWholeOrigins(
        json,
        problems,
        "/web_accessible_resources/*/matches/*",
        "Resources are opened to whole origins.");
    for (int i = 0; i < json.root().path("content_scripts").size(); i++) {
      if (json.root().at("/content_scripts/" + i + "/match_origin_as_fallback").asBoolean(false)) {
        requireWholeOrigins(
            json,
            problems,
            "/content_scripts/" + i + "/matches/*",
            "Matching by origin cannot look at paths.");
      }
    }
  }

  private static void check(
      JsonFile json, Problems problems, List<String> schemes, String... pointers) {
    json.strings(pointers)
        .forEach(
            (pointer, pattern) ->
                fault(pattern, schemes)
                    .ifPresent(
                        fault ->
                            problems.error(
                                json.place(pointer),
                                "\"" + pattern + "\" is not a match pattern: " + fault)));
  }

  private static void requireWholeOrigins(
      JsonFile json, Problems problems, String pointers, String reason) {
    json.strings(pointers)
        .forEach(
            (pointer, pattern) -> {
              Matcher parts = PARTS.matcher(pattern);
              if (parts.matches() && parts.group(4) != null && !parts.group(4).equals("/*")) {
                problems.error(
                    json.place(pointer),
                    reason
                        + " Write \""
                        + pattern.substring(0, parts.start(4))
                        + "/*\" for \""
                        + pattern
                        + "\".");
              }
            });
  }

  private static Optional<String> fault(String pattern, List<String> schemes) {
    if (pattern.equals("<all_urls>")) {
      return Optional.empty();
    }
    Matcher parts = PARTS.matcher(pattern);
    if (!parts.matches()) {
      return Optional.of(
          "it has no scheme. Write it like \"https://example.com/*\", or \"<all_urls>\".");
    }
    if (!schemes.contains(parts.group(1))) {
      return Optional.of("the scheme must be one of " + String.join(", ", schemes) + ".");
    }
    if (parts.group(1).equals("file")) {
      return pattern.equals("file://")
          ? Optional.of("it has no path. Write \"file:///*\".")
          : Optional.empty();
    }
    String host = parts.group(2);
    if (!host.matches("\\*|(\\*\\.)?[^*\\s?#@]+")) {
      return Optional.of(
          "the host must be a name, \"*\", or \"*.\" and a name, as in \"https://*.example.com/*\".");
    }
    String port = parts.group(3);
    if (port != null && !port.equals("*")) {
      if (!port.matches("\\d{1,5}") || Integer.parseInt(port) > 65_535) {
        return Optional.of("the port must be a number up to 65535, or \"*\".");
      }
      if (parts.group(1).equals("*")) {
        return Optional.of(
            "a port needs a definite scheme. Write \"http\" or \"https\" for the first \"*\".");
      }
    }
    return parts.group(4) == null
        ? Optional.of("it has no path. Write \"" + pattern + "/*\".")
        : Optional.empty();
  }
}
