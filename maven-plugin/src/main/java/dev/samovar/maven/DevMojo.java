package dev.samovar.maven;

import static java.nio.file.StandardOpenOption.CREATE;
import static java.nio.file.StandardOpenOption.WRITE;

import dev.samovar.browser.internal.Browser;
import dev.samovar.browser.internal.BrowserException;
import dev.samovar.browser.internal.BrowserFinder;
import dev.samovar.browser.internal.Confinement;
import dev.samovar.browser.internal.Folders;
import dev.samovar.maven.internal.compile.Mode;
import dev.samovar.maven.internal.dev.DevBrowser;
import dev.samovar.maven.internal.dev.DevLoop;
import dev.samovar.maven.internal.dev.JavaBuild;
import dev.samovar.maven.internal.size.Budgets;
import java.io.File;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import javax.inject.Inject;
import org.apache.maven.execution.MavenSession;
import org.apache.maven.lifecycle.LifecycleExecutor;
import org.apache.maven.model.Plugin;
import org.apache.maven.model.PluginExecution;
import org.apache.maven.plugin.AbstractMojo;
import org.apache.maven.plugin.BuildPluginManager;
import org.apache.maven.plugin.MavenPluginManager;
import org.apache.maven.plugin.MojoExecution;
import org.apache.maven.plugin.MojoExecutionException;
import org.apache.maven.plugin.MojoFailureException;
import org.apache.maven.plugin.PluginConfigurationException;
import org.apache.maven.plugin.PluginContainerException;
import org.apache.maven.plugins.annotations.Mojo;
import org.apache.maven.plugins.annotations.Parameter;
import org.apache.maven.plugins.annotations.ResolutionScope;
import org.jspecify.annotations.Nullable;

/**
 * Opens a browser with the extension, and rebuilds and reloads it whenever a file is saved. It
 * takes its settings from the project's {@code build} execution; where there are several, {@code
 * samovar:dev@id} chooses one.
 */
@Mojo(
    name = "dev",
    requiresDependencyResolution = ResolutionScope.COMPILE_PLUS_RUNTIME,
    threadSafe = true)
@SuppressWarnings("NullAway.Init") // Maven sets the parameters.
public final class DevMojo extends AbstractMojo {
  /**
   * The browser's executable, or a command on PATH. By default Chromium or Chrome is looked for.
   */
  @Parameter(property = "samovar.browser")
  @Nullable String browser;

  /** More arguments for the browser, such as {@code --lang=de}. */
  @Parameter List<String> browserArguments = List.of();

  /** Whether the browser shows no window. By default it shows one if there is a display. */
  @Parameter(property = "samovar.headless")
  @Nullable Boolean headless;

  /** What to open at the start: URLs, or files of the extension such as {@code popup.html}. */
  @Parameter(property = "samovar.open")
  List<String> open = List.of();

  /** The browser's profile, which keeps the extension's storage and your logins between runs. */
  @Parameter(property = "samovar.profile", defaultValue = "${project.build.directory}/dev/profile")
  File profile;

  @Parameter(defaultValue = "${session}", readonly = true, required = true)
  MavenSession session;

  @Parameter(defaultValue = "${mojoExecution}", readonly = true, required = true)
  MojoExecution execution;

  @Inject LifecycleExecutor lifecycle;
  @Inject BuildPluginManager plugins;
  @Inject MavenPluginManager mojos;

  @Override
  public void execute() throws MojoExecutionException, MojoFailureException {
    Optional<BuildMojo> build = configuredBuild();
    if (build.isEmpty() && session.getProjects().size() > 1) {
      getLog().info("Skipped: this module builds no extension");
      return;
    }
    if (build.isEmpty()) {
      throw new MojoFailureException(
          "pom.xml: samovar-maven-plugin has no execution with the goal \"build\". Add one.");
    }
    try {
      develop(build.get());
    } catch (BrowserException e) {
      throw new MojoFailureException(e.getMessage(), e);
    } catch (IOException e) {
      throw new MojoExecutionException("Cannot prepare the development build: " + e, e);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }

  private void develop(BuildMojo build)
      throws IOException, InterruptedException, MojoExecutionException, MojoFailureException {
    BrowserFinder finder = BrowserFinder.onThisMachine();
    Path executable =
        finder
            .find(browser)
            .orElseThrow(() -> new BrowserException("Found no browser to use. " + finder.advice()));
    boolean hidden = headless == null ? !finder.hasDisplay() : headless;
    // Apart from the release build's folder, so that nothing of this can be packaged.
    Path inTarget = Path.of(build.project.getBuild().getDirectory(), "dev", "extension");
    Path output = usableBy(executable, inTarget);
    Path profileFolder = usableBy(executable, profile.toPath());
    JavaBuild java = new JavaBuild(session, lifecycle, plugins);
    Path lock = Files.createDirectories(profileFolder).resolve("samovar.lock");
    try (FileChannel channel = FileChannel.open(lock, CREATE, WRITE)) {
      if (channel.tryLock() == null) {
        throw new MojoFailureException(
            "Another samovar:dev is using " + profileFolder + ". Stop that one first.");
      }
      if (!Files.exists(inTarget)) {
        // A substitute outlives "mvn clean", with files that the project may have dropped since.
        Folders.delete(output);
      }
      Browser launched = launch(executable, profileFolder, hidden);
      try (DevBrowser running = new DevBrowser(launched, output, open, getLog())) {
        DevLoop.Settings settings = () -> build.settings(output, Mode.DEV, Budgets.DEFAULT);
        new DevLoop(java, settings, running, getLog()).run();
      }
    }
  }

  private Path usableBy(Path executable, Path folder) {
    Confinement confinement = Confinement.of(executable);
    Path usable = confinement.usableInsteadOf(folder);
    if (!confinement.canUse(folder)) {
      getLog().info("A snap or Flatpak cannot use " + folder + ", so " + usable + " stands in.");
    }
    return usable;
  }

  private Browser launch(Path executable, Path profileFolder, boolean hidden) {
    Browser launched = Browser.launch(executable, profileFolder, hidden, browserArguments);
    getLog()
        .info(
            "Started "
                + executable
                + (hidden ? " with no window" : "")
                + ", debugging port "
                + launched.endpoint().getPort()
                + ". Stop with Ctrl+C.");
    return launched;
  }

  private Optional<BuildMojo> configuredBuild() throws MojoExecutionException {
    Plugin plugin = session.getCurrentProject().getPlugin(execution.getPlugin().getKey());
    List<String> ids =
        (plugin == null ? List.<PluginExecution>of() : plugin.getExecutions())
            .stream()
                .filter(each -> each.getGoals().contains("build"))
                .map(PluginExecution::getId)
                .toList();
    if (ids.isEmpty()) {
      return Optional.empty();
    }
    String id = ids.contains(execution.getExecutionId()) ? execution.getExecutionId() : ids.get(0);
    String goal = execution.getPlugin().getKey() + ":" + execution.getVersion() + ":build@" + id;
    MojoExecution build = JavaBuild.plan(session, lifecycle, goal).get(0);
    try {
      return Optional.of(
          (BuildMojo) mojos.getConfiguredMojo(org.apache.maven.plugin.Mojo.class, session, build));
    } catch (PluginConfigurationException | PluginContainerException e) {
      throw new MojoExecutionException(e.getMessage(), e);
    }
  }
}
