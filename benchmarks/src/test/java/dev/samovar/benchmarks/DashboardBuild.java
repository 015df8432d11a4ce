package dev.samovar.benchmarks;

import dev.samovar.browser.internal.Folders;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;

/**
 * A build of the dashboard example.
 *
 * @param seconds how long it took; NaN if it was there already
 */
record DashboardBuild(Path extension, double seconds) {
  private static final String MODULE = "examples/dashboard";

  /** Builds a copy, so that nothing is cached and the example's own output is left alone. */
  static DashboardBuild make() throws IOException {
    String built = System.getProperty("dashboard", "");
    if (!built.isEmpty()) {
      return new DashboardBuild(Path.of(built), Double.NaN);
    }
    Path root = Path.of("target/cold").toAbsolutePath();
    Path module = root.resolve(MODULE);
    Folders.delete(root);
    Folders.replace(module.resolve("src/main"), Path.of("..", MODULE, "src/main"));
    Files.copy(Path.of("..", MODULE, "pom.xml"), module.resolve("pom.xml"));
    Files.copy(Path.of("../pom.xml"), root.resolve("pom.xml"));
    return new DashboardBuild(module.resolve("target/extension"), Commands.coldBuild(module));
  }

  String figures() throws IOException {
    StringBuilder text = new StringBuilder("| Script | KB | KB, gzipped |\n|---|---|---|\n");
    try (Stream<Path> files = Files.list(extension)) {
      for (Path script : files.filter(file -> file.toString().endsWith(".js")).sorted().toList()) {
        text.append(
            "| `%s` | %s | %s |\n"
                .formatted(
                    script.getFileName(),
                    Samples.figure(Sizes.raw(script)),
                    Samples.figure(Sizes.gzipped(script))));
      }
    }
    if (!Double.isNaN(seconds)) {
      text.append("\nA cold `mvn package`, without tests or linters, takes ")
          .append(Samples.figure(seconds))
          .append(" s.\n");
    }
    return text.toString();
  }
}
