package dev.samovar.messaging.internal;

import dev.samovar.codec.internal.UsedByGeneratedCode;

/** A list of the outsiders, other extensions or web origins, that a topic or method lets in. */
@FunctionalInterface
@UsedByGeneratedCode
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

  @UsedByGeneratedCode
  static boolean isExtension(Link link, String... ids) {
    for (String id : ids) {
      if (link.kind() == Link.OTHER_EXTENSION && Wire.is(link.sender(), "id", id)) {
        return true;
      }
    }
    return false;
  }

  /**
   * Returns whether a web page of one of these origins opened the link. Another extension's content
   * script has its page's origin too, so the kind of sender is checked as well.
   */
  @UsedByGeneratedCode
  static boolean isOrigin(Link link, String... patterns) {
    String origin = Wire.text(link.sender(), "origin");
    for (String pattern : patterns) {
      if (link.kind() == Link.WEB_PAGE && origin != null && Origins.matches(pattern, origin)) {
        return true;
      }
    }
    return false;
  }
}
