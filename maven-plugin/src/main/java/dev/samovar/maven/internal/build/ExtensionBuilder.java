package dev.samovar.maven.internal.build;

import dev.samovar.maven.internal.check.CodeChecks;
import dev.samovar.maven.internal.compile.Mode;
import dev.samovar.maven.internal.compile.Script;
import dev.samovar.maven.internal.compile.ScriptCompiler;
import dev.samovar.maven.internal.entry.EntryPoint;
import dev.samovar.maven.internal.entry.EntryScanner;
import dev.samovar.maven.internal.manifest.ExtensionFiles;
import dev.samovar.maven.internal.manifest.Manifest;
import dev.samovar.maven.internal.problem.Places;
import dev.samovar.maven.internal.problem.Problems;
import dev.samovar.maven.internal.size.SizeReport;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * Builds an extension: finds the entry points, compiles them, merges the manifest, checks it all,
 * and writes what changed. It holds no files open between builds, and is faster in a warm JVM.
 */
public final class ExtensionBuilder {
  private final BuildSettings settings;
  private final Places places;
  private final Problems problems = new Problems();
  private final Map<EntryPoint, Script> scripts = new LinkedHashMap<>();

  private ExtensionBuilder(BuildSettings settings) {
    this.settings = settings;
    this.places = settings.places();
  }

  /** Builds once. Faults in the project come back as problems, not as exceptions. */
  public static BuildResult build(BuildSettings settings) throws IOException {
    return new ExtensionBuilder(settings).run();
  }

  private BuildResult run() throws IOException {
    OutputFolder output = new OutputFolder(settings, problems);
    ExtensionFiles files = new ExtensionFiles(settings.extensionDirectory(), places, problems);
    List<EntryPoint> entries =
        new EntryScanner(places, problems).scan(settings.classes(), settings.entryPoints());
    if (entries.isEmpty() && !files.has(Manifest.PATH) && !problems.hasErrors()) {
      problems.error(
          places.of(settings.classes()),
          "There is no entry point and no manifest. Compile a class that has @ServiceWorker, @Popup or another annotation of dev.samovar.entry.");
    }
    List<EntryPoint> compiled = compile(entries);
    new EntryFiles(settings, files, problems).add(entries, scripts);
    Manifest.merge(files, settings.project(), entries, places, problems)
        .ifPresent(manifest -> check(manifest, files, scripts.size() == entries.size()));
    List<String> sizes = settings.mode() == Mode.DEV ? List.of() : measure(entries);
    List<String> changed = problems.hasErrors() ? List.of() : output.write(files.all(), sizes);
    return new BuildResult(problems.list(), entries, compiled, changed, sizes);
  }

  private List<EntryPoint> compile(List<EntryPoint> entries) throws IOException {
    try (ScriptCompiler compiler =
        new ScriptCompiler(
            settings.classes(),
            settings.dependencies(),
            entries,
            settings.workDirectory().resolve("scripts"),
            settings.mode())) {
      scripts.putAll(compiler.compile(places, problems));
      return compiler.compiled();
    }
  }

  private void check(Manifest manifest, ExtensionFiles files, boolean allCompiled) {
    manifest.validate(files, problems);
    CodeChecks checks = new CodeChecks(manifest, settings.suppressedChecks(), places, problems);
    scripts.forEach((entry, script) -> checks.check(entry, script.facts()));
    if (allCompiled) {
      checks.checkUnusedPermissions(
          files.all().entrySet().stream()
              .filter(file -> file.getKey().matches(".*\\.m?js"))
              .map(file -> new String(file.getValue(), StandardCharsets.UTF_8))
              .toList());
    }
    files.put(Manifest.PATH, manifest.format(checks.neededVersion()));
  }

  private List<String> measure(List<EntryPoint> entries) {
    SizeReport report = new SizeReport(entries, settings.budgets(), places, problems);
    scripts.forEach(
        (entry, script) ->
            report.add(entry, script.code(), script.weights(), settings.mode() == Mode.RELEASE));
    return report.lines();
  }
}
