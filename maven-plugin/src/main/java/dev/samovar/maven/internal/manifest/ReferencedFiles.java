package dev.samovar.maven.internal.manifest;

import dev.samovar.maven.internal.problem.Problems;
import java.util.Set;
import java.util.regex.Pattern;

/** Checks that the files which the manifest names exist, and that Chrome will take their names. */
final class ReferencedFiles {
  private static final Set<String> RESERVED_IN_USE =
      Set.of("_locales", "_metadata", "_platform_specific");

  private ReferencedFiles() {}

  static void validate(JsonFile json, ExtensionFiles files, Problems problems) {
    json.strings(
            "/background/service_worker",
            "/icons/*",
            "/action/default_icon",
            "/action/default_icon/*",
            "/storage/managed_schema",
            "/theme/images/*")
        .forEach((pointer, path) -> files.require(path, json.place(pointer)));
    json.strings(
            "/action/default_popup",
            "/chrome_url_overrides/*",
            "/options_page",
            "/options_ui/page",
            "/side_panel/default_path",
            "/devtools_page")
        .forEach(
            (pointer, url) -> {
              if (!url.isEmpty()) {
                files.require(url.replaceFirst("[?#].*", ""), json.place(pointer));
              }
            });
    // Chrome refuses to load content scripts and their styles in any encoding but UTF-8.
    json.strings("/content_scripts/*/js/*", "/content_scripts/*/css/*")
        .forEach(
            (pointer, name) ->
                files
                    .require(name, json.place(pointer))
                    .ifPresent(path -> files.text(path).ifPresent(text -> files.put(path, text))));
    json.strings("/web_accessible_resources/*/resources/*", "/sandbox/pages/*")
        .forEach(
            (pointer, glob) -> {
              String path = glob.replaceFirst("^/", "");
              Pattern matching = Pattern.compile(Pattern.quote(path).replace("*", "\\E.*\\Q"));
              // Chrome itself serves _favicon.
              if (!path.startsWith("_favicon")
                  && files.all().keySet().stream().noneMatch(matching.asMatchPredicate())) {
                problems.warning(json.place(pointer), files.missing(path));
              }
            });
    for (String path : files.all().keySet()) {
      String top = path.split("/", 2)[0];
      if (top.startsWith("_") && !RESERVED_IN_USE.contains(top)) {
        problems.error(
            files.place(top),
            "Chrome reserves top-level names that start with \"_\", and would not load the extension. Rename it.");
      }
    }
  }
}
