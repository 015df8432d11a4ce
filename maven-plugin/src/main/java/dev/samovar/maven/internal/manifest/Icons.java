package dev.samovar.maven.internal.manifest;

import java.util.List;
import java.util.Set;

/** Checks the icons and a theme's images. */
final class Icons {
  private static final int LARGEST = 2048;
  private static final Set<String> DRAWN_TYPES =
      Words.of("png apng jpg jpeg jpe jfif pjp pjpeg gif webp avif bmp ico xbm");

  private Icons() {}

  static void validate(Report manifest, ExtensionFiles files) {
    for (String icons : List.of("/icons", "/action/default_icon")) {
      for (String size : manifest.at(icons).propertyNames()) {
        if (!size.matches("\\+?0*[1-9]\\d{0,3}") || Integer.parseInt(size) > LARGEST) {
          manifest.error(
              JsonFile.child(icons, size),
              "\"" + size + "\" is not an icon size. Write one number up to 2048, such as \"48\".");
        }
      }
    }
    NamedFiles named = new NamedFiles(manifest, files);
    manifest.eachString(
        (pointer, unused) ->
            named.atPath(pointer).ifPresent(path -> checkIcon(manifest, files, pointer, path)),
        "/icons/*",
        "/action/default_icon",
        "/action/default_icon/*");
    manifest.eachString((pointer, unused) -> named.atPath(pointer), "/theme/images/*");
    // Of an image for one screen scale, Chrome checks only that the path is well formed.
    manifest.eachString(
        (pointer, path) -> {
          if (FilePaths.ofPath(path).isEmpty()) {
            manifest.error(pointer, FilePaths.invalid(path));
          }
        },
        "/theme/images/*/*");
  }

  private static void checkIcon(
      Report manifest, ExtensionFiles files, String pointer, String path) {
    boolean isDrawn = FilePaths.hasType(path, DRAWN_TYPES);
    if (files.isEmpty(path) && (isDrawn || FilePaths.hasType(path, Set.of("svg")))) {
      manifest.error(pointer, "The icon \"" + path + "\" is an empty file. Save an image there.");
    } else if (!isDrawn) {
      manifest.warning(
          pointer,
          "Chrome does not draw \"" + path + "\" as an icon. Give the path of a PNG file.");
    }
  }
}
