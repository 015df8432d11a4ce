package dev.samovar.maven;

import dev.samovar.maven.internal.build.BuildSettings;
import dev.samovar.maven.internal.compile.Mode;
import dev.samovar.maven.internal.manifest.ProjectInfo;
import dev.samovar.maven.internal.size.Budgets;
import java.nio.file.Path;
import java.util.List;
import org.apache.maven.artifact.DependencyResolutionRequiredException;
import org.apache.maven.plugin.MojoExecutionException;
import org.apache.maven.plugins.annotations.Parameter;

/**
 * What the goals that compile the extension share. They need {@code COMPILE_PLUS_RUNTIME}
 * resolution.
 */
@SuppressWarnings("NullAway.Init") // Maven sets the parameters.
abstract class ExtensionMojo extends ProjectMojo {
  /**
   * The packages (with their subpackages) and classes to take entry points from. By default, all.
   */
  @Parameter List<String> entryPoints = List.of();

  /**
   * The checks to turn off: {@code permission}, {@code unused-permission}, {@code context}, {@code
   * version} or {@code await}. Add a name to narrow one, as in {@code permission:tabs.query}.
   */
  @Parameter List<String> suppressedChecks = List.of();

  /**
   * The extension's version. A qualifier such as {@code -SNAPSHOT} goes to {@code version_name}.
   */
  @Parameter(defaultValue = "${project.version}")
  String extensionVersion;

  BuildSettings settings(Path outputDirectory, Mode mode, Budgets budgets)
      throws MojoExecutionException {
    return new BuildSettings(
        new ProjectInfo(project.getName(), extensionVersion),
        places(),
        Path.of(project.getBuild().getOutputDirectory()),
        dependencies(),
        extensionDirectory.toPath(),
        outputDirectory,
        Path.of(project.getBuild().getDirectory(), "samovar"),
        List.copyOf(entryPoints),
        List.copyOf(suppressedChecks),
        budgets,
        mode);
  }

  private List<Path> dependencies() throws MojoExecutionException {
    try {
      return project.getRuntimeClasspathElements().stream().map(Path::of).toList();
    } catch (DependencyResolutionRequiredException e) {
      throw new MojoExecutionException(e.getMessage(), e);
    }
  }
}
