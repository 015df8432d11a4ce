package dev.samovar.benchmarks;

import dev.samovar.browser.internal.Folders;
import java.nio.file.Path;
import java.util.List;
import java.util.function.ToDoubleFunction;

/** Measures three copies of the dashboard, with libraries of three sizes, in one browser. */
final class DashboardScaling {
  private static final List<Integer> SIZES = List.of(100, 1_000, 10_000);
  private static final Turns TIMES = new Turns(2, 15);
  private static final Turns ONCE = new Turns(0, 1);
  private static final double NO_BUDGET = Double.NaN;

  /**
   * One installed dashboard.
   *
   * @param remote a page with none of the dashboard's code, which calls its worker
   */
  private record Copy(String origin, Tab remote, Tab window) {
    /** Opens a new tab, and returns the time until it has painted its projects and resources. */
    double open() {
      window.leave();
      return window.go(origin + "newtab.html", "globalThis.contentShown").call("contentShown");
    }
  }

  private final ScratchBrowser browser;
  private final List<Copy> copies;
  private final StringBuilder table =
      new StringBuilder(
          """
          | Resources | 100 | 1,000 | 10,000 | 10,000 / 100 | Budget at 10,000 |
          |---|---|---|---|---|---|
          """);

  private DashboardScaling(ScratchBrowser browser, Path extension) {
    this.browser = browser;
    this.copies = SIZES.stream().map(size -> install(extension, size)).toList();
  }

  static String figures(Path extension) {
    try (ScratchBrowser browser = new ScratchBrowser()) {
      DashboardScaling scaling = new DashboardScaling(browser, extension);
      scaling.pages();
      scaling.worker();
      return scaling.table + "\n" + scaling.leaks();
    }
  }

  private Copy install(Path extension, int size) {
    Path folder = Path.of("target/dashboard-" + size);
    Folders.replace(folder, extension);
    String origin = browser.load(folder);
    Tab remote =
        browser
            .open()
            .with("dashboard-worker.js")
            .go(origin + "manifest.json", "chrome.runtime.id");
    remote.call("seed", size);
    return new Copy(origin, remote, browser.open().with("dashboard-page.js"));
  }

  private void pages() {
    List<Samples> openings = TIMES.take(copies, Copy::open);
    add("New tab shows content, ms", openings, "1.5 times: " + Row.outcome(growth(openings), 1.5));
    absolute("Heap of an idle new tab, MB", 30, ONCE, copy -> copy.window().heap());
    absolute(
        "First search, which loads the library, ms",
        NO_BUDGET,
        new Turns(0, 3),
        copy -> {
          copy.open();
          return copy.window().call("firstSearch");
        });
    absolute("A keystroke in the search field, ms", 33, TIMES, copy -> copy.window().call("type"));
    absolute(
        "Rows in the page when all are listed",
        NO_BUDGET,
        ONCE,
        copy -> copy.window().call("listAll"));
    absolute("Heap after searching, MB", 30, ONCE, copy -> copy.window().heap());
    copies.forEach(copy -> copy.window().leave());
  }

  private void worker() {
    absolute(
        "First reply from a stopped worker, ms",
        50,
        TIMES,
        copy -> {
          copy.remote().stopWorkers();
          return copy.remote().call("firstReply");
        });
    List<Samples> saves = TIMES.take(copies, copy -> copy.remote().call("save", 3, 1));
    // Of two equal costs, either median is as likely to be the greater.
    String verdict = Row.outcome(saves.get(2).median(), saves.get(0).quantile(0.75));
    add("A save, until stored and filed, ms", saves, "within the spread at 100: " + verdict);
    absolute(
        "A bare `storage.local.set` of one number, ms",
        NO_BUDGET,
        TIMES,
        copy -> copy.remote().call("bareWrite", 5));
    absolute("Heap of the idle worker, MB", 30, ONCE, copy -> browser.workerHeap(copy.origin()));
  }

  private String leaks() {
    Copy copy = copies.get(1);
    copy.remote().call("save", 1, 1);
    double workerBefore = browser.workerHeap(copy.origin());
    copy.remote().call("save", 5, 100);
    copy.remote().call("save", 5, 100);
    double workerAfter = browser.workerHeap(copy.origin());
    copy.open();
    double pageBefore = copy.window().heap();
    for (int i = 0; i < 30; i++) {
      copy.open();
    }
    return """
        | Heap, from 1,000 resources on | Before, MB | After, MB |
        |---|---|---|
        | The worker, over 1,000 saves | %s | %s |
        | The pages' process, over 30 openings of the new tab | %s | %s |
        """
        .formatted(
            Samples.figure(workerBefore),
            Samples.figure(workerAfter),
            Samples.figure(pageBefore),
            Samples.figure(copy.window().heap()));
  }

  /** Adds a row whose budget is for the largest library. */
  private void absolute(String name, double budget, Turns turns, ToDoubleFunction<Copy> sample) {
    List<Samples> all = turns.take(copies, sample);
    String verdict =
        Double.isNaN(budget)
            ? "none"
            : (int) budget + ": " + Row.outcome(all.get(2).median(), budget);
    add(name, all, verdict);
  }

  private void add(String name, List<Samples> all, String verdict) {
    table.append(
        "| %s | %s | %s | %s | %s | %s |\n"
            .formatted(
                name, all.get(0), all.get(1), all.get(2), Samples.figure(growth(all)), verdict));
  }

  private static double growth(List<Samples> all) {
    return all.get(2).median() / all.get(0).median();
  }
}
