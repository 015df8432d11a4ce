package dev.samovar.benchmarks;

import dev.samovar.codec.JsonValue;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;

/**
 * Audits the dashboard's pages, holding its sample data. Lighthouse finds no navigation to a {@code
 * chrome-extension:} URL in its trace, so the timings are the browser's own.
 */
final class Lighthouse {
  private static final List<String> PAGES =
      List.of("newtab.html", "popup.html", "sidepanel.html", "options.html", "welcome.html");

  private Lighthouse() {}

  static String audit(Path extension) throws IOException {
    StringBuilder table =
        new StringBuilder(
            """
            | Page | Accessibility | Best practices | Largest contentful paint, ms | Layout shift |
            |---|---|---|---|---|
            """);
    try (ScratchBrowser browser = new ScratchBrowser()) {
      String origin = browser.load(extension);
      Tab tab = browser.open().with("paints.js");
      tab.go(origin + "newtab.html#/sample", "document.querySelector('.row')");
      for (String page : PAGES) {
        Samples paint = new Turns(1, 3).take(List.of(origin + page), url -> paint(tab, url)).get(0);
        String shift = Samples.figure(tab.call("layoutShift"));
        tab.leave();
        JsonValue scores = run(origin + page, browser.debuggingPort()).get("categories");
        table.append(
            "| `%s` | %d | %d | %s | %s |\n"
                .formatted(
                    page,
                    percent(scores.get("accessibility")),
                    percent(scores.get("best-practices")),
                    paint,
                    shift));
      }
    }
    return table.toString();
  }

  private static double paint(Tab tab, String url) {
    tab.leave();
    return tab.go(url, "location.href !== 'about:blank' && globalThis.largestPaint")
        .call("largestPaint");
  }

  private static JsonValue run(String url, int port) throws IOException {
    return JsonValue.parse(
        Commands.run(
            Path.of("."),
            "node",
            "node_modules/lighthouse/cli/index.js",
            url,
            "--hostname=127.0.0.1",
            "--port=" + port,
            "--preset=desktop",
            "--throttling-method=provided",
            "--disable-storage-reset",
            "--disable-full-page-screenshot",
            "--only-categories=accessibility,best-practices",
            "--output=json",
            "--no-enable-error-reporting",
            "--quiet"));
  }

  private static long percent(JsonValue category) {
    return Math.round(category.get("score").asDouble() * 100);
  }
}
