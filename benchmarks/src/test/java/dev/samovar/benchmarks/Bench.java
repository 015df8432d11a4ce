package dev.samovar.benchmarks;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/** Takes the chosen measurements. The working folder must be this module's. */
public final class Bench {
  private Bench() {}

  /** Takes the words that {@link Choice} knows. */
  public static void main(String[] args) throws IOException {
    Choice choice;
    try {
      choice = Choice.of(String.join(" ", args));
    } catch (IllegalArgumentException e) {
      System.err.println(e.getMessage());
      System.exit(2);
      return;
    }
    run(choice, new Report(choice.intoManual()));
  }

  private static void run(Choice choice, Report report) throws IOException {
    report.add("machine", Machine.describe());
    if (!choice.cases().isEmpty()) {
      List<Row> rows = Comparison.run(choice.cases());
      Files.writeString(Path.of("target/results.json"), Row.json(rows).toPrettyString() + "\n");
      report.add("cases", Row.markdown(rows));
    }
    if (choice.has(Choice.CROWDS)) {
      report.add(Choice.CROWDS, Crowds.figures());
    }
    if (choice.has(Choice.DASHBOARD) || choice.has(Choice.LIGHTHOUSE)) {
      DashboardBuild dashboard = DashboardBuild.make();
      report.add("scripts", dashboard.figures());
      if (choice.has(Choice.DASHBOARD)) {
        report.add(Choice.DASHBOARD, DashboardScaling.figures(dashboard.extension()));
      }
      if (choice.has(Choice.LIGHTHOUSE)) {
        report.add(Choice.LIGHTHOUSE, Lighthouse.audit(dashboard.extension()));
      }
    }
    if (choice.has(Choice.BUILD)) {
      report.add(Choice.BUILD, NewProject.figures());
    }
  }
}
