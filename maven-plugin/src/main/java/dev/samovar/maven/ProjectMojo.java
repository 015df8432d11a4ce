package dev.samovar.maven;

import dev.samovar.maven.internal.problem.Places;
import dev.samovar.maven.internal.problem.Problem;
import java.io.File;
import java.nio.file.Path;
import java.util.List;
import org.apache.maven.plugin.AbstractMojo;
import org.apache.maven.plugin.MojoFailureException;
import org.apache.maven.plugins.annotations.Parameter;
import org.apache.maven.project.MavenProject;

/** What the goals that read the project's extension folder share. */
@SuppressWarnings("NullAway.Init") // Maven sets the parameters.
abstract class ProjectMojo extends AbstractMojo {
  @Parameter(defaultValue = "${project}", readonly = true, required = true)
  MavenProject project;

  /** The folder with the project's own manifest, pages, styles, icons and locales. */
  @Parameter(defaultValue = "${project.basedir}/src/main/extension")
  File extensionDirectory;

  /** Skips the goal. */
  @Parameter(property = "samovar.skip", defaultValue = "false")
  boolean skip;

  Places places() {
    return new Places(
        project.getBasedir().toPath(),
        project.getCompileSourceRoots().stream().map(Path::of).toList());
  }

  /** Prints each problem. */
  void log(List<Problem> problems) {
    for (Problem problem : problems) {
      if (problem.isError()) {
        getLog().error(problem.toString());
      } else {
        getLog().warn(problem.toString());
      }
    }
  }

  /**
   * Prints the warnings and fails with the errors, so that they stand at the end of Maven's output.
   */
  void failOnErrors(List<Problem> problems) throws MojoFailureException {
    log(problems.stream().filter(problem -> !problem.isError()).toList());
    List<String> errors =
        problems.stream().filter(Problem::isError).map(Problem::toString).toList();
    if (!errors.isEmpty()) {
      throw new MojoFailureException(
          errors.size()
              + (errors.size() == 1 ? " error" : " errors")
              + " in the extension\n"
              + String.join("\n", errors));
    }
  }
}
