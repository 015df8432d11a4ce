package dev.samovar.maven.internal.manifest;

import java.util.Optional;
import java.util.regex.Pattern;

/** Checks that the worker, pages and resources that the manifest names exist. */
final class PageFiles {
  private PageFiles() {}

  static void validate(Report manifest, ExtensionFiles files) {
    NamedFiles named = new NamedFiles(manifest, files);
    manifest.eachString(
        (pointer, url) ->
            named
                .atUrl(pointer)
                .filter(path -> !FilePaths.isScript(path) || url.contains("#"))
                .ifPresent(
                    path ->
                        manifest.warning(
                            pointer,
                            "Chrome cannot start this worker. Name a .js file, with no \"#\".")),
        "/background/service_worker");
    manifest.eachString(
        (pointer, url) -> named.atUrl(pointer),
        "/chrome_url_overrides/newtab",
        "/chrome_url_overrides/history",
        "/chrome_url_overrides/bookmarks",
        "/side_panel/default_path",
        "/devtools_page");
    manifest.eachString(
        (pointer, url) -> {
          // An empty string says that there is no such page.
          if (!url.isEmpty()) {
            named.atUrl(pointer);
          }
        },
        "/action/default_popup",
        optionsPage(manifest));
    manifest.eachString(
        (pointer, url) -> {
          Optional<String> path = FilePaths.ofUrl(url);
          if (path.filter(files::has).isEmpty()) {
            manifest.warning(pointer, path.map(files::missing).orElse(FilePaths.invalid(url)));
          }
        },
        "/mime_types_handler/*/handler_url");
    manifest.eachString(
        (pointer, glob) -> warnIfNoneMatches(manifest, files, pointer, glob),
        "/web_accessible_resources/*/resources/*",
        "/sandbox/pages/*");
  }

  /** Chrome falls back on {@code options_page} only if it cannot use {@code options_ui}. */
  private static String optionsPage(Report manifest) {
    String pointer = "/options_ui/page";
    String url = manifest.json().strings(pointer).get(pointer);
    if (url == null) {
      return "/options_page";
    }
    if (FilePaths.ofUrl(url).isEmpty()) {
      manifest.warning(pointer, FilePaths.invalid(url));
      return "/options_page";
    }
    return pointer;
  }

  private static void warnIfNoneMatches(
      Report manifest, ExtensionFiles files, String pointer, String glob) {
    String path = Urls.decode(glob.replaceFirst("^/+", ""));
    Pattern matching = Pattern.compile(Pattern.quote(path).replace("*", "\\E.*\\Q"));
    // Chrome itself serves _favicon.
    if (!path.startsWith("_favicon")
        && files.all().keySet().stream().noneMatch(matching.asMatchPredicate())) {
      manifest.warning(pointer, files.missing(path));
    }
  }
}
