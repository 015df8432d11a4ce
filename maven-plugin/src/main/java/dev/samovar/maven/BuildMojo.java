package dev.samovar.maven;

import dev.samovar.maven.internal.build.BuildResult;
import dev.samovar.maven.internal.build.ExtensionBuilder;
import dev.samovar.maven.internal.compile.Mode;
import dev.samovar.maven.internal.size.Budgets;
import java.io.File;
import java.io.IOException;
import java.util.HashMap;
import java.util.Map;
import org.apache.maven.plugin.MojoExecutionException;
import org.apache.maven.plugin.MojoFailureException;
import org.apache.maven.plugins.annotations.LifecyclePhase;
import org.apache.maven.plugins.annotations.Mojo;
import org.apache.maven.plugins.annotations.Parameter;
import org.apache.maven.plugins.annotations.ResolutionScope;

/** Compiles each entry point to a script, checks the extension, and writes it ready to load. */
@Mojo(
    name = "build",
    defaultPhase = LifecyclePhase.PREPARE_PACKAGE,
    requiresDependencyResolution = ResolutionScope.COMPILE_PLUS_RUNTIME,
    threadSafe = true)
@SuppressWarnings("NullAway.Init") // Maven sets the parameters.
public final class BuildMojo extends ExtensionMojo {
  /** Where the loadable extension goes. */
  @Parameter(defaultValue = "${project.build.directory}/extension")
  File outputDirectory;

  /**
   * Whether to shrink the scripts after TeaVM. Without it builds are faster, and budgets only warn.
   */
  @Parameter(property = "samovar.optimize", defaultValue = "true")
  boolean optimize;

  /** The most that the service worker may weigh, in gzipped KB; 0 for no limit. */
  @Parameter(defaultValue = "100")
  double workerBudget;

  /** The most that each content or injected script may weigh, in gzipped KB; 0 for no limit. */
  @Parameter(defaultValue = "50")
  double contentScriptBudget;

  /**
   * Limits in gzipped KB for single scripts, each under its file name, such as {@code popup.js}.
   */
  @Parameter Map<String, String> budgets = Map.of();

  @Override
  public void execute() throws MojoExecutionException, MojoFailureException {
    if (skip) {
      getLog().info("Skipped");
      return;
    }
    BuildResult result;
    try {
      result =
          ExtensionBuilder.build(
              settings(outputDirectory.toPath(), optimize ? Mode.RELEASE : Mode.QUICK, budgets()));
    } catch (IOException e) {
      throw new MojoExecutionException("Cannot build the extension: " + e, e);
    }
    result.sizeReport().forEach(getLog()::info);
    failOnErrors(result.problems());
    getLog()
        .info(
            "Built "
                + places().of(outputDirectory.toPath())
                + " (compiled "
                + result.compiled().size()
                + " of "
                + result.entryPoints().size()
                + " scripts)");
  }

  private Budgets budgets() throws MojoFailureException {
    Map<String, Double> byName = new HashMap<>();
    for (Map.Entry<String, String> budget : budgets.entrySet()) {
      String limit = String.valueOf(budget.getValue());
      if (!limit.matches("\\d+(\\.\\d+)?")) {
        throw new MojoFailureException(
            "pom.xml: The budget of "
                + budget.getKey()
                + " is \""
                + limit
                + "\". Give a plain number of KB, such as 20 or 12.5.");
      }
      byName.put(budget.getKey(), Double.valueOf(limit));
    }
    return new Budgets(workerBudget, contentScriptBudget, byName);
  }
}
