package dev.samovar.maven.internal.dev;

import dev.samovar.maven.internal.entry.EntryPoint;
import dev.samovar.maven.internal.entry.Host;
import java.util.List;
import java.util.Set;

/** Decides how much a rebuild has to reload. */
final class Change {
  private static final Set<Host> IN_PAGES = Set.of(Host.PAGE, Host.OFFSCREEN, Host.WEB_WORKER);

  private Change() {}

  /**
   * Returns whether reloading the extension's pages is enough, which spares the worker, the session
   * storage and the web pages. Chrome reads a page's files from disk each time.
   */
  static boolean touchesOnlyPages(Set<String> files, List<EntryPoint> entries, String manifest) {
    return files.stream().allMatch(file -> belongsToPages(file, entries, manifest));
  }

  private static boolean belongsToPages(String file, List<EntryPoint> entries, String manifest) {
    // A style sheet that the manifest names belongs to a content script.
    return file.endsWith(".html")
        || (file.endsWith(".css") && !manifest.contains(file))
        || entries.stream()
            .anyMatch(entry -> entry.script().equals(file) && IN_PAGES.contains(entry.host()));
  }
}
