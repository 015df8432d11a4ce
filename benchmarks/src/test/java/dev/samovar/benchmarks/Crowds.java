package dev.samovar.benchmarks;

import java.nio.file.Path;
import java.util.List;

/** Times 1,000 and 10,000 concurrent storage calls. */
final class Crowds {
  private record Work(String name, String label) {}

  private static final List<Work> ALL =
      List.of(
          new Work("puts", "Puts"),
          new Work("pairs", "Puts, each with a get"),
          new Work("transaction", "Puts inside one transaction"),
          new Work("bounded", "Puts to a `bounded` map"),
          new Work("bare", "One bare `get` and `set` of as many items"));

  private Crowds() {}

  static String figures() {
    StringBuilder table =
        new StringBuilder("| Concurrent calls | 1,000, ms | 10,000, ms | 10,000 / 1,000 |\n");
    table.append("|---|---|---|---|\n");
    try (ScratchBrowser browser = new ScratchBrowser()) {
      String page = browser.load(Path.of("target/extension")) + "crowd.html";
      Tab tab = browser.open().with("crowds.js").go(page, "globalThis.crowd");
      for (Work work : ALL) {
        List<Samples> times =
            new Turns(2, 9)
                .take(List.of(1000, 10_000), calls -> tab.call("sample", work.name(), calls));
        table.append(
            "| %s | %s | %s | %s |\n"
                .formatted(
                    work.label(),
                    times.get(0),
                    times.get(1),
                    Samples.figure(times.get(1).median() / times.get(0).median())));
      }
    }
    return table.toString();
  }
}
