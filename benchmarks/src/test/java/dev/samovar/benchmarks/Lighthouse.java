package dev.samovar.benchmarks;

import dev.samovar.codec.JsonValue;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/**
 * Audits the dashboard's pages, holding its sample data. Lighthouse finds no navigation to a {@code
 * chrome-extension:} URL in its trace, so the timings are the browser's own.
 */
final class Lighthouse {
  private static final List<String> PAGES =
      List.of("newtab.html", "popup.html", "sidepanel.html", "options.html", "welcome.html");

  private static final int OPENINGS = 3;

  private Lighthouse() {}

  static String audit(Path extension) throws IOException {
    StringBuilder table =
        new StringBuilder(
            """
            | Page | Accessibility | Best practices | First contentful paint, ms | Largest, ms | Layout shift |
            |---|---|---|---|---|---|
            """);
    try (ScratchBrowser browser = new ScratchBrowser()) {
      String origin = browser.load(extension);
      Tab tab = browser.open().with("paints.js");
      tab.go(origin + "newtab.html#/sample", "document.querySelector('.row')");
      // First, since Lighthouse's tabs would cover this one, and a hidden page does not paint.
      List<String> paints = PAGES.stream().map(page -> paints(tab, origin + page)).toList();
      tab.leave();
      for (int i = 0; i < PAGES.size(); i++) {
        JsonValue scores = run(origin + PAGES.get(i), browser.debuggingPort()).get("categories");
        table.append(
            "| `%s` | %d | %d | %s |\n"
                .formatted(
                    PAGES.get(i),
                    percent(scores.get("accessibility")),
                    percent(scores.get("best-practices")),
                    paints.get(i)));
      }
    }
    return table.toString();
  }

  private static String paints(Tab tab, String url) {
    List<Double> first = new ArrayList<>();
    List<Double> largest = new ArrayList<>();
    for (int i = 0; i < OPENINGS; i++) {
      tab.leave();
      first.add(tab.go(url, "location.href !== 'about:blank'").call("firstPaint"));
      largest.add(tab.call("largestPaint"));
    }
    return "%s | %s | %s"
        .formatted(
            new Samples(first),
            largest.contains(0.0) ? "not reported" : new Samples(largest),
            Samples.figure(tab.call("layoutShift")));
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
