package dev.samovar.maven.internal.build;

import dev.samovar.maven.internal.compile.Mode;
import dev.samovar.maven.internal.manifest.ProjectInfo;
import dev.samovar.maven.internal.problem.Places;
import dev.samovar.maven.internal.size.Budgets;
import java.nio.file.Path;
import java.util.List;

/**
 * The inputs of one extension.
 *
 * @param classes the project's compiled classes, which hold the entry points
 * @param dependencies the rest of the run-time class path
 * @param extensionDirectory the project's manifest, pages, styles and locales
 * @param workDirectory for the cache and reports; several extensions and modes may share one
 * @param entryPoints the packages and classes to take entry points from; empty for all
 */
public record BuildSettings(
    ProjectInfo project,
    Places places,
    Path classes,
    List<Path> dependencies,
    Path extensionDirectory,
    Path outputDirectory,
    Path workDirectory,
    List<String> entryPoints,
    List<String> suppressedChecks,
    Budgets budgets,
    Mode mode) {}
