package dev.samovar.benchmarks;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** Runs the three contenders side by side in one browser. */
final class Comparison {
  private static final int WARM_UP_ROUNDS = 4;

  /** Ours, the peer and the floor. */
  private static final List<Path> FOLDERS =
      Stream.of("extension", "peer", "floor").map(name -> Path.of("target", name)).toList();

  private record Entrant(Tab tab, String work) {}

  private final List<Tab> tabs = new ArrayList<>();

  /** Opens the pages, and checks that each stored value works and each validator refuses. */
  private Comparison(ScratchBrowser browser) {
    for (Path folder : FOLDERS) {
      String page = browser.load(folder) + "bench.html";
      Tab tab = browser.open().with("harness.js").go(page, "globalThis.prepare");
      tab.call("sample", "visit", 2, 0);
      tab.call("sample", "refuse", 1, 0);
      tabs.add(tab);
    }
  }

  static List<Row> run(List<Case> cases) throws IOException {
    Commands.run(Path.of("."), "node", "src/rivals/bundle.js");
    try (ScratchBrowser browser = new ScratchBrowser()) {
      Comparison comparison = new Comparison(browser);
      return cases.stream()
          .flatMap(test -> test.equals(Case.WORKER_SIZE) ? weigh(test) : comparison.time(test))
          .toList();
    }
  }

  private static Stream<Row> weigh(Case test) {
    List<Samples> sizes =
        FOLDERS.stream()
            .map(folder -> new Samples(List.of(Sizes.gzipped(folder.resolve("worker.js")))))
            .toList();
    return Stream.of(Row.of(test, "KB", sizes));
  }

  private Stream<Row> time(Case test) {
    List<Entrant> entrants = new ArrayList<>();
    tabs.forEach(tab -> entrants.add(new Entrant(tab, test.name())));
    String batch = test.name() + "-batch";
    if (test.hasBatchForm()) {
      entrants.add(new Entrant(tabs.get(1), batch));
    }
    List<Samples> all =
        new Turns(WARM_UP_ROUNDS, test.samples()).take(entrants, entrant -> sample(entrant, test));
    Row row = Row.of(test, "ms", all);
    return test.hasBatchForm() ? Stream.of(row, row.against(batch, all.get(3))) : Stream.of(row);
  }

  private static double sample(Entrant entrant, Case test) {
    if (test.stopsWorker()) {
      entrant.tab().stopWorkers();
    }
    return entrant.tab().call("sample", entrant.work(), test.repeats(), test.gap());
  }
}
