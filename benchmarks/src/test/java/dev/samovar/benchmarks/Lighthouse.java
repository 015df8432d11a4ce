package dev.samovar.benchmarks;

import dev.samovar.codec.JsonValue;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;

/** Audits the dashboard's pages with Lighthouse, holding its sample data. */
final class Lighthouse {
  private static final List<String> PAGES =
      List.of("newtab.html", "popup.html", "sidepanel.html", "options.html", "welcome.html");
  private static final List<String> CATEGORIES =
      List.of("performance", "accessibility", "best-practices");
  private static final List<String> TIMES =
      List.of("first-contentful-paint", "largest-contentful-paint", "total-blocking-time");

  private Lighthouse() {}

  static String audit(Path extension) throws IOException {
    StringBuilder table =
        new StringBuilder(
            """
            | Page | Performance | Accessibility | Best practices | First paint, ms | Largest paint, ms | Blocking, ms | Layout shift |
            |---|---|---|---|---|---|---|---|
            """);
    try (ScratchBrowser browser = new ScratchBrowser()) {
      String origin = browser.load(extension);
      browser.open().go(origin + "newtab.html#/sample", "document.querySelector('.row')").leave();
      for (String page : PAGES) {
        table.append(row(page, run(origin + page, browser.debuggingPort())));
      }
    }
    return table.toString();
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
            // The pages come from disk, so there is no network to simulate.
            "--throttling-method=provided",
            "--disable-storage-reset",
            "--disable-full-page-screenshot",
            "--only-categories=" + String.join(",", CATEGORIES),
            "--output=json",
            "--no-enable-error-reporting",
            "--quiet"));
  }

  static String row(String page, JsonValue report) {
    StringBuilder row = new StringBuilder("| `" + page + "` |");
    for (String category : CATEGORIES) {
      row.append(cell(report.get("categories").get(category).get("score"), 100));
    }
    for (String time : TIMES) {
      row.append(cell(report.get("audits").get(time).get("numericValue"), 1));
    }
    JsonValue shift = report.get("audits").get("cumulative-layout-shift").get("numericValue");
    return row + " " + (shift.isNull() ? "none" : Samples.figure(shift.asDouble())) + " |\n";
  }

  /** Lighthouse leaves a figure out when one of the audits behind it cannot run. */
  private static String cell(JsonValue figure, int factor) {
    return " " + (figure.isNull() ? "none" : Math.round(figure.asDouble() * factor)) + " |";
  }
}
