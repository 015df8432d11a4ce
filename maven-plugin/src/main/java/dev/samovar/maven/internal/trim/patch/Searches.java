package dev.samovar.maven.internal.trim.patch;

import org.teavm.jso.JSBody;

/**
 * The searches in a string, which TeaVM does letter by letter. Each calls {@code toString} on what
 * it seeks, since JavaScript would take a null for the word "null".
 */
final class Searches {
  private Searches() {}

  @Replaces("String.indexOf")
  static int indexOf(String text, String part, int from) {
    return first(text, part, from);
  }

  @Replaces("String.indexOf")
  static int indexOf(String text, int letter, int from) {
    return isCodePoint(letter) ? first(text, fromCodePoint(letter), from) : -1;
  }

  @Replaces("String.lastIndexOf")
  static int lastIndexOf(String text, String part, int from) {
    return from < 0 ? -1 : last(text, part, from);
  }

  @Replaces("String.lastIndexOf")
  static int lastIndexOf(String text, int letter, int from) {
    return isCodePoint(letter) ? lastIndexOf(text, fromCodePoint(letter), from) : -1;
  }

  @Replaces("String.contains")
  static boolean contains(String text, CharSequence part) {
    return first(text, part.toString(), 0) >= 0;
  }

  @Replaces("String.startsWith")
  static boolean startsWith(String text, String part) {
    return standsAt(text, part, 0);
  }

  @Replaces("String.startsWith")
  static boolean startsWith(String text, String part, int at) {
    return at >= 0 && at <= text.length() && standsAt(text, part, at);
  }

  @Replaces("String.endsWith")
  static boolean endsWith(String text, String part) {
    return standsAtEnd(text, part);
  }

  @Replaces("String.replace")
  static String replace(String text, CharSequence part, CharSequence replacement) {
    return replaceAll(text, part.toString(), replacement.toString());
  }

  @Replaces("String.replace")
  static String replace(String text, char letter, char replacement) {
    return replaceAll(text, fromCodePoint(letter), fromCodePoint(replacement));
  }

  private static boolean isCodePoint(int letter) {
    return letter >= 0 && letter <= Character.MAX_CODE_POINT;
  }

  @JSBody(params = "letter", script = "return String.fromCodePoint(letter);")
  private static native String fromCodePoint(int letter);

  @JSBody(
      params = {"text", "part", "from"},
      script = "return text.indexOf(part.toString(), from);")
  private static native int first(String text, String part, int from);

  @JSBody(
      params = {"text", "part", "from"},
      script = "return text.lastIndexOf(part.toString(), from);")
  private static native int last(String text, String part, int from);

  @JSBody(
      params = {"text", "part", "at"},
      script = "return text.startsWith(part.toString(), at);")
  private static native boolean standsAt(String text, String part, int at);

  @JSBody(
      params = {"text", "part"},
      script = "return text.endsWith(part.toString());")
  private static native boolean standsAtEnd(String text, String part);

  // From a function, "$&" and its kin are plain text.
  @JSBody(
      params = {"text", "part", "replacement"},
      script =
          "return text.replaceAll(part.toString(), function () { return replacement.toString(); });")
  private static native String replaceAll(String text, String part, String replacement);
}
