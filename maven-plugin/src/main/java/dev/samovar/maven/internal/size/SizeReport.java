package dev.samovar.maven.internal.size;

import dev.samovar.maven.internal.entry.EntryPoint;
import dev.samovar.maven.internal.problem.Places;
import dev.samovar.maven.internal.problem.Problems;
import dev.samovar.maven.internal.problem.Spelling;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/** A table of the scripts' sizes and heavy parts, which also enforces the budgets. */
public final class SizeReport {
  private static final int LEAST_HEAVY_BYTES = 1024;

  private final Budgets budgets;
  private final Places places;
  private final Problems problems;
  private final int width;
  private final List<String> lines = new ArrayList<>();

  /** Starts the report for these entry points. */
  public SizeReport(List<EntryPoint> entries, Budgets budgets, Places places, Problems problems) {
    this.budgets = budgets;
    this.places = places;
    this.problems = problems;
    this.width = entries.stream().mapToInt(entry -> entry.script().length()).reduce(6, Math::max);
    lines.add(row("Script", "Raw", "Gzipped", "Budget"));
    List<String> names = entries.stream().map(Budgets::fileName).toList();
    budgets.byName().keySet().stream()
        .filter(name -> !names.contains(name))
        .sorted()
        .forEach(
            name ->
                problems.error(
                    "pom.xml",
                    "<budgets> names "
                        + name
                        + ", which is not a script of this extension. "
                        + Spelling.suggest(
                            name, names, "The scripts are " + String.join(", ", names) + ".")));
  }

  /**
   * Adds a script.
   *
   * @param isFinal whether it is as small as it gets, so that its budget can fail the build
   */
  public void add(EntryPoint entry, String script, List<Weight> weights, boolean isFinal) {
    int gzipped = Gzip.size(script);
    double limit = budgets.limit(entry) * 1024;
    lines.add(row(entry.script(), kb(script.length()), kb(gzipped), limit > 0 ? kb(limit) : ""));
    List<String> heavy = new ArrayList<>();
    for (Weight weight : weights) {
      if (weight.share() * gzipped < LEAST_HEAVY_BYTES) {
        break;
      }
      String amount = "about " + kb(weight.share() * gzipped) + " gzipped: ";
      for (Weight.Cause cause : weight.causes()) {
        heavy.add("  " + amount + cause.call() + " at " + places.of(cause.at()));
        amount = "  also through ";
      }
    }
    lines.addAll(heavy);
    if (limit > 0 && gzipped > limit) {
      String message =
          entry.script()
              + " is "
              + kb(gzipped)
              + " gzipped ("
              + gzipped
              + " bytes), over its budget of "
              + kb(limit)
              + ". Make it smaller, or raise the limit with <budgets><"
              + Budgets.fileName(entry)
              + "> in the plugin's configuration."
              + (heavy.isEmpty() ? "" : " Its heavy parts:\n" + String.join("\n", heavy));
      if (isFinal) {
        problems.error(places.of(entry.at()), message);
      } else {
        problems.warning(places.of(entry.at()), message);
      }
    }
  }

  /** Returns the table. */
  public List<String> lines() {
    return List.copyOf(lines);
  }

  private String row(String script, String raw, String gzipped, String budget) {
    return (script
            + " ".repeat(width - script.length())
            + String.format(Locale.ROOT, " %10s %10s %10s", raw, gzipped, budget))
        .stripTrailing();
  }

  private static String kb(double bytes) {
    return String.format(Locale.ROOT, "%.1f KB", bytes / 1024);
  }
}
