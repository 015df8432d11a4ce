package dev.samovar.maven.internal.dev;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.apache.maven.execution.MavenSession;
import org.apache.maven.lifecycle.LifecycleExecutor;
import org.apache.maven.plugin.BuildPluginManager;
import org.apache.maven.plugin.MojoExecution;
import org.apache.maven.plugin.MojoExecutionException;
import org.apache.maven.plugin.MojoFailureException;
import org.apache.maven.plugin.PluginConfigurationException;
import org.apache.maven.plugin.PluginManagerException;
import org.apache.maven.project.MavenProject;

/**
 * Runs what {@code mvn process-classes} would, again and again in this JVM, for the project and the
 * modules that it needs. So processors, generated sources and compiler settings are the project's.
 */
public final class JavaBuild {
  private record Plan(MavenProject project, List<MojoExecution> steps) {}

  private final MavenSession session;
  private final BuildPluginManager plugins;
  private final List<Plan> plans = new ArrayList<>();

  /** Plans the build of the session's current project. */
  public JavaBuild(MavenSession session, LifecycleExecutor lifecycle, BuildPluginManager plugins)
      throws MojoExecutionException {
    this.session = session;
    this.plugins = plugins;
    MavenProject own = session.getCurrentProject();
    try {
      for (MavenProject project : Modules.behind(own, session)) {
        session.setCurrentProject(project);
        plans.add(new Plan(project, plan(session, lifecycle, "process-classes")));
      }
    } finally {
      session.setCurrentProject(own);
    }
  }

  /** Returns the steps that a phase or goal stands for in the current project. */
  public static List<MojoExecution> plan(
      MavenSession session, LifecycleExecutor lifecycle, String task)
      throws MojoExecutionException {
    try {
      return lifecycle.calculateExecutionPlan(session, task).getMojoExecutions();
    } catch (Exception e) {
      // Maven declares ten unrelated exceptions here.
      throw new MojoExecutionException(e.getMessage(), e);
    }
  }

  /** Returns the folders of sources and resources, apart from generated ones. */
  List<Path> inputs() {
    return plans.stream().flatMap(plan -> Modules.inputs(plan.project()).stream()).toList();
  }

  List<Path> poms() {
    return plans.stream().map(plan -> plan.project().getFile().toPath()).toList();
  }

  /** Compiles what is out of date. Throws what a plugin threw, such as the compiler's errors. */
  void run(Set<Path> changed) throws IOException, MojoExecutionException, MojoFailureException {
    MavenProject own = session.getCurrentProject();
    try {
      for (Plan plan : plans) {
        session.setCurrentProject(plan.project());
        forgetClasses(plan.project(), changed);
        for (MojoExecution step : plan.steps()) {
          plugins.executeMojo(session, step);
        }
      }
    } catch (PluginConfigurationException | PluginManagerException e) {
      throw new MojoExecutionException(e.getMessage(), e);
    } finally {
      session.setCurrentProject(own);
    }
  }

  /** Maven goes by dates, and would miss a file that was saved while it was being compiled. */
  private static void forgetClasses(MavenProject project, Set<Path> changed) throws IOException {
    Path classes = Path.of(project.getBuild().getOutputDirectory());
    for (String root : project.getCompileSourceRoots()) {
      for (Path file : changed) {
        if (file.startsWith(root) && file.toString().endsWith(".java")) {
          String name = Path.of(root).relativize(file).toString();
          Files.deleteIfExists(classes.resolve(name.replaceFirst("java$", "class")));
        }
      }
    }
  }
}
