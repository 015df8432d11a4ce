package dev.samovar.codec.internal;

import org.jspecify.annotations.Nullable;

/** ECMAScript patterns with the {@code u} flag: the browser's own, or translated on the JVM. */
final class Regex {
  private Regex() {}

  static Node compile(String source) {
    return Js.isBrowser() ? Js.regex(source) : JavaRegex.compile(source);
  }

  static boolean test(Node regex, @Nullable Node string) {
    return Js.isBrowser() ? Js.test(regex, string) : JavaRegex.test(regex, string);
  }
}
