package dev.samovar.schemas.refresh;

import java.io.PrintStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ObjectNode;

/** The command that rewrites the committed schemas. It writes nothing unless all is well. */
public final class Refresh {
  private static final String USAGE =
      "Usage: Refresh <Chromium binary> <chrome-types folder> <corrections file> <schema folder>";

  private Refresh() {}

  /**
   * Runs the command, and exits with 1 when an input is faulty or 2 when the arguments are.
   *
   * @param args the browser, the {@code chrome-types} folder, the corrections and the output folder
   */
  public static void main(String[] args) {
    int status = run(List.of(args), System.out, System.err);
    if (status != 0) {
      System.exit(status);
    }
  }

  static int run(List<String> args, PrintStream out, PrintStream err) {
    if (args.size() != 4 || args.contains("")) {
      err.println(USAGE);
      return 2;
    }
    List<Path> paths = args.stream().map(Path::of).toList();
    try {
      refresh(paths.get(0), paths.get(1), paths.get(2), paths.get(3)).forEach(out::println);
      return 0;
    } catch (RefreshException e) {
      err.println(e.getMessage());
      return 1;
    }
  }

  /** Returns the lines of the report. */
  static List<String> refresh(Path browser, Path chromeTypes, Path correctionsFile, Path output) {
    SchemaFolder folder = new SchemaFolder(output);
    List<String> problems = new ArrayList<>();
    Map<String, JsonNode> embedded = attempt(() -> EmbeddedSchemas.read(browser), problems);
    Declarations declared = attempt(() -> Declarations.read(chromeTypes), problems);
    Corrections corrections = attempt(() -> Corrections.read(correctionsFile), problems);
    Map<String, ObjectNode> before = attempt(folder::read, problems);
    if (embedded == null || declared == null || corrections == null || before == null) {
      throw new RefreshException(String.join("\n", problems));
    }

    Map<String, ObjectNode> after = Merger.merge(declared, embedded);
    problems.addAll(corrections.apply(after));
    after.forEach(
        (name, namespace) ->
            problems.addAll(
                MetaSchema.validateStrictly(name + ".json", SchemaFolder.content(namespace))));
    problems.addAll(References.broken(after));
    RefreshException.throwIfAny(problems);

    folder.write(after);
    List<String> report = new ArrayList<>(Changes.between(before, after));
    report.add(
        "Namespaces: %d, functions: %d, events: %d, changes: %d"
            .formatted(
                after.size(), count(after, "functions"), count(after, "events"), report.size()));
    return report;
  }

  private static <T> @Nullable T attempt(Supplier<T> input, List<String> problems) {
    try {
      return input.get();
    } catch (RefreshException e) {
      problems.add(String.valueOf(e.getMessage()));
      return null;
    }
  }

  private static int count(Map<String, ObjectNode> namespaces, String key) {
    return namespaces.values().stream().mapToInt(namespace -> namespace.path(key).size()).sum();
  }
}
