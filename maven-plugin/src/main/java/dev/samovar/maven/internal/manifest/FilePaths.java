package dev.samovar.maven.internal.manifest;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;

/**
 * Turns what a manifest says into the path of a file. Chrome reads some keys as URLs, where {@code
 * my%20page.html?a} is the file {@code my page.html}, and others as plain paths.
 */
final class FilePaths {
  static final Pattern WINDOWS_DEVICE =
      Pattern.compile("(?i)(con|prn|aux|nul|com[1-9]|lpt[1-9]|clock\\$)(\\..*)?");

  /** On every system, Chrome refuses a name that some system cannot hold. */
  private static final Pattern NOT_PORTABLE =
      Pattern.compile("[\"*:<>?\\\\|\\p{Cc}\\p{Cf}\\uFFFE\\uFFFF]|^[\\p{Z}.~]|[\\p{Z}.~]$");

  private static final Set<String> SCRIPT_TYPES = Words.of("js mjs");
  private static final Set<String> STYLE_TYPES = Words.of("css scss");

  private FilePaths() {}

  /** Returns the file that a URL relative to the extension's root names, if it can name one. */
  static Optional<String> ofUrl(String reference) {
    String url = Urls.trim(reference).replace('\\', '/').replaceFirst("(?s)[?#].*", "");
    if (!Urls.scheme(url).isEmpty() || url.matches("(?is)//.*|.*%2f.*|(.*/)?\\.\\.?")) {
      return Optional.empty();
    }
    Deque<String> names = new ArrayDeque<>();
    for (String name : Urls.decode(url).split("/", -1)) {
      if (name.equals("..")) {
        names.pollLast();
      } else if (!name.equals(".")) {
        names.add(name);
      }
    }
    return ofPath(String.join("/", names).replaceFirst("^/+", ""));
  }

  /** Returns the file that a plain path names, if it can name one. */
  static Optional<String> ofPath(String reference) {
    String path = reference.replaceFirst("^/", "");
    List<String> names = List.of(path.replaceFirst("^(\\./+)+", "").split("/+", -1));
    return names.stream().allMatch(FilePaths::isPortable)
        ? Optional.of(String.join("/", names))
        : Optional.empty();
  }

  /** Returns whether Chrome takes a file of this name as a script. */
  static boolean isScript(String path) {
    return hasType(path, SCRIPT_TYPES);
  }

  /** Returns whether Chrome takes a file of this name as a style sheet. */
  static boolean isStyle(String path) {
    return hasType(path, STYLE_TYPES);
  }

  /** Returns whether a path ends in one of these file types, which are in lower case. */
  static boolean hasType(String path, Set<String> types) {
    int dot = path.lastIndexOf('.');
    return dot >= 0 && types.contains(path.substring(dot + 1).toLowerCase(Locale.ROOT));
  }

  /** Returns the message for a reference that can name no file. */
  static String invalid(String reference) {
    return "\""
        + reference
        + "\" is not the path of a file in the extension. Write it like \"folder/name\", without \"..\", backslashes or any of \" * : < > ? |.";
  }

  private static boolean isPortable(String name) {
    return !name.isEmpty()
        && !NOT_PORTABLE.matcher(name).find()
        && !WINDOWS_DEVICE.matcher(name).matches();
  }
}
