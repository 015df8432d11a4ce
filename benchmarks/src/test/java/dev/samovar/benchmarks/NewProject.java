package dev.samovar.benchmarks;

import dev.samovar.browser.internal.Folders;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** Times the build and the dev loop of a project from the archetype. */
final class NewProject {
  private static final String GREETING = "The worker has started";
  private static final String WATCHING = "Watching.";
  private static final int WARM_UP_EDITS = 3;
  private static final int EDITS = 7;

  private NewProject() {}

  static String figures() throws IOException {
    Path parent = Folders.temporary("samovar-bench-");
    try {
      Commands.run(
          parent,
          Commands.maven(
              "archetype:generate",
              "-DarchetypeCatalog=local",
              "-DarchetypeGroupId=dev.samovar",
              "-DarchetypeArtifactId=samovar-archetype",
              "-DarchetypeVersion=" + System.getProperty("samovar.version"),
              "-DgroupId=example",
              "-DartifactId=tea",
              "-Dpackage=example"));
      return figures(parent.resolve("tea"));
    } finally {
      Folders.delete(parent);
    }
  }

  private static String figures(Path project) throws IOException {
    double cold = Commands.coldBuild(project);
    double unchanged = Commands.timedBuild(project);
    Path worker = project.resolve("src/main/java/example/Worker.java");
    String source = Files.readString(worker);
    List<Double> edits = new ArrayList<>();
    double started;
    long start = System.nanoTime();
    try (Terminal dev =
        new Terminal(project, Commands.maven("-Dsamovar.headless", "samovar:dev"))) {
      started = (dev.await(GREETING, WATCHING) - start) / 1e9;
      for (int edit = 1; edit <= WARM_UP_EDITS + EDITS; edit++) {
        String greeting = "Edit " + edit + " runs";
        long saved = System.nanoTime();
        Files.writeString(worker, source.replace(GREETING, greeting));
        edits.add((dev.await(greeting, WATCHING) - saved) / 1e9);
      }
    }
    Samples warm = new Samples(edits.subList(WARM_UP_EDITS, edits.size()));
    return """
        | Step | Seconds | Budget |
        |---|---|---|
        | `mvn package` from nothing, without tests | %s | none |
        | The same again, with nothing changed | %s | none |
        | `mvn samovar:dev`, until the worker runs | %s | none |
        | From saving the worker's source until the new code runs, first time | %s | none |
        | The same, once warm | %s | 3: %s |
        """
        .formatted(
            Samples.figure(cold),
            Samples.figure(unchanged),
            Samples.figure(started),
            Samples.figure(edits.get(0)),
            warm,
            Row.outcome(warm.median(), 3));
  }
}
