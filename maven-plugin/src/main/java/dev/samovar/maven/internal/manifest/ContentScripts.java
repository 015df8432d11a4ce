package dev.samovar.maven.internal.manifest;

import java.util.Map;

/** Checks the scripts and style sheets under {@code content_scripts}. */
final class ContentScripts {
  private final Report manifest;
  private final ExtensionFiles files;

  ContentScripts(Report manifest, ExtensionFiles files) {
    this.manifest = manifest;
    this.files = files;
  }

  void validate() {
    for (String script : manifest.json().pointers("/content_scripts/*")) {
      Map<String, String> references = manifest.json().strings(script + "/js/*", script + "/css/*");
      // One file of the wrong type makes Chrome skip the whole entry, and read none of its files.
      long unusable = references.keySet().stream().filter(this::warnIfUnusable).count();
      for (String pointer : references.keySet()) {
        if (FilePaths.ofPath(manifest.at(pointer).asString()).isPresent()) {
          new NamedFiles(manifest, files)
              .atPath(pointer)
              .filter(path -> unusable == 0)
              .ifPresent(path -> checkContent(path, isStyle(pointer)));
        }
      }
    }
  }

  private boolean warnIfUnusable(String pointer) {
    String reference = manifest.at(pointer).asString();
    String fault;
    if (FilePaths.ofPath(reference).isEmpty()) {
      fault = FilePaths.invalid(reference);
    } else if (isStyle(pointer) ? !FilePaths.isStyle(reference) : !FilePaths.isScript(reference)) {
      fault = "Name a " + (isStyle(pointer) ? ".css" : ".js") + " file, not \"" + reference + "\".";
    } else {
      return false;
    }
    manifest.warning(pointer, "Chrome skips this content script. " + fault);
    return true;
  }

  private void checkContent(String path, boolean isStyle) {
    files
        .text(path)
        .ifPresent(
            text -> {
              // Chrome refuses to load these files in any encoding but UTF-8.
              files.put(path, text);
              refuseNoncharacters(path, text, isStyle);
              if (isStyle) {
                new StyleSheet(files.place(path), text).warnOfRelativeUrls(manifest.problems());
              }
            });
  }

  /** Unicode reserves 66 code points, and Chrome says that a file with one is not UTF-8. */
  private void refuseNoncharacters(String path, String text, boolean isStyle) {
    text.codePoints()
        .filter(point -> (point >= 0xFDD0 && point <= 0xFDEF) || (point & 0xFFFE) == 0xFFFE)
        .findFirst()
        .ifPresent(
            point ->
                manifest
                    .problems()
                    .error(
                        files.place(path) + ":" + Unicode.lineAt(text, text.indexOf(point)),
                        String.format(
                            "Chrome refuses a content script or its style sheet with the character U+%1$X. Write it as the escape "
                                + (isStyle ? "\\%1$06X." : "\\u{%1$X}."),
                            point)));
  }

  private static boolean isStyle(String pointer) {
    return pointer.contains("/css/");
  }
}
