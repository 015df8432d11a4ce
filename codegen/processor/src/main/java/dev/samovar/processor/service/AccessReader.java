package dev.samovar.processor.service;

import dev.samovar.processor.service.Model.Access;
import java.util.List;
import java.util.regex.Pattern;

/** Reads and checks {@code @From}. */
final class AccessReader {
  static final Access CLOSED = new Access(false, List.of(), List.of());

  private static final Pattern EXTENSION_ID = Pattern.compile("[a-p]{32}");

  /** Chrome leaves a scheme's default port out of an origin, so one with it would never match. */
  private static final Pattern ORIGIN =
      Pattern.compile(
          "(https://(?!.*:443$)|http://(?!.*:80$))(\\*\\.)?[a-z0-9_-][a-z0-9._-]*(:(\\*|\\d+))?");

  private AccessReader() {}

  static Access read(Site site, Site.Values from) {
    List<String> callers = from.texts("value");
    List<String> extensions = from.texts("extensions");
    List<String> origins = from.texts("origins");
    if (callers.contains("OTHER_EXTENSION") && extensions.isEmpty()) {
      site.error(
          from.owner(),
          "Other extensions are let in only by id. Write @From(extensions = \"<id>\").");
    }
    if (callers.contains("WEB_PAGE") && origins.isEmpty()) {
      site.error(
          from.owner(),
          "Web pages are let in only by origin. Write @From(origins = \"https://example.com\").");
    }
    for (String id : extensions) {
      if (!EXTENSION_ID.matcher(id).matches()) {
        site.error(
            from.owner(),
            "\"%s\" is not an extension id, which is 32 letters from a to p. Copy it from"
                + " chrome://extensions.",
            id);
      }
    }
    for (String origin : origins) {
      if (!ORIGIN.matcher(origin).matches()) {
        site.error(
            from.owner(),
            "\"%s\" is not an origin. Write one like https://example.com, https://*.example.com or"
                + " http://localhost:*, in lower case, with no path or default port.",
            origin);
      }
    }
    return new Access(callers.contains("CONTENT_SCRIPT"), extensions, origins);
  }
}
