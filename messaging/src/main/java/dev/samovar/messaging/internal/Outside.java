package dev.samovar.messaging.internal;

/** An explicit list of other extensions or web origins. */
@FunctionalInterface
public interface Outside {
  /** Returns whether the list has whoever opened the link. */
  boolean has(Link link);

  static Outside extensions(String... ids) {
    for (String id : ids) {
      if (!Origins.isExtensionId(id)) {
        throw new IllegalArgumentException(
            "\"" + id + "\" is not an extension id, which is 32 letters from a to p.");
      }
    }
    String[] kept = ids.clone();
    return link -> isExtension(link, kept);
  }

  static Outside origins(String... patterns) {
    for (String pattern : patterns) {
      if (!Origins.isPattern(pattern)) {
        throw new IllegalArgumentException(
            "\""
                + pattern
                + "\" is not an origin. Write one like https://example.com,"
                + " https://*.example.com or http://localhost:*, with no path.");
      }
    }
    String[] kept = patterns.clone();
    return link -> isOrigin(link, kept);
  }

  static boolean isExtension(Link link, String... ids) {
    for (String id : ids) {
      if (link.kind == Link.OTHER_EXTENSION && Wire.is(link.sender, "id", id)) {
        return true;
      }
    }
    return false;
  }

  /** Another extension's content script has the page's origin, but does not speak for the page. */
  static boolean isOrigin(Link link, String... patterns) {
    String origin = Wire.text(link.sender, "origin");
    for (String pattern : patterns) {
      if (link.kind == Link.WEB_PAGE && origin != null && Origins.matches(pattern, origin)) {
        return true;
      }
    }
    return false;
  }
}
