package dev.samovar.maven.internal.dev;

import dev.samovar.browser.internal.BrowserException;
import dev.samovar.maven.internal.build.BuildResult;
import dev.samovar.maven.internal.build.BuildSettings;
import dev.samovar.maven.internal.build.ExtensionBuilder;
import dev.samovar.maven.internal.problem.Problem;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import org.apache.maven.plugin.AbstractMojoExecutionException;
import org.apache.maven.plugin.MojoExecutionException;
import org.apache.maven.plugin.logging.Log;

/** Builds and reloads after every change, until the browser closes. No fault in a file ends it. */
public final class DevLoop {
  /** Gives the settings anew for each build, since plugins add source folders as they run. */
  public interface Settings {
    /** Returns the present settings. */
    BuildSettings get() throws MojoExecutionException;
  }

  private final JavaBuild java;
  private final Settings settings;
  private final DevBrowser browser;
  private final Log log;

  /** Files that were built, but that the browser has not taken yet. */
  private final Set<String> unloaded = new TreeSet<>();

  private boolean classesAreStale = true;

  /** Prepares the loop. */
  public DevLoop(JavaBuild java, Settings settings, DevBrowser browser, Log log) {
    this.java = java;
    this.settings = settings;
    this.browser = browser;
    this.log = log;
  }

  /** Returns when the browser has closed. */
  public void run() throws MojoExecutionException, InterruptedException {
    Path extension = settings.get().extensionDirectory();
    List<Path> watched = new ArrayList<>(java.inputs());
    watched.add(extension);
    watched.addAll(java.poms());
    // A library can be installed again under the same version. Folders of classes are left out,
    // since this loop writes them itself.
    settings.get().dependencies().stream().filter(Files::isRegularFile).forEach(watched::add);
    FileWatcher watcher = new FileWatcher(watched);
    Set<Path> changed = Set.of();
    do {
      if (java.poms().stream().anyMatch(changed::contains)) {
        log.warn("pom.xml changed. To apply that, stop samovar:dev and start it again.");
      }
      // The locales are the source of the typed messages.
      classesAreStale |=
          changed.stream()
              .anyMatch(
                  file ->
                      !file.startsWith(extension)
                          || file.startsWith(extension.resolve("_locales")));
      update(changed);
      changed = watcher.awaitChanges(browser::isOpen);
    } while (!changed.isEmpty());
    log.info("The browser has closed.");
  }

  private void update(Set<Path> changed) {
    long start = System.nanoTime();
    try {
      if (classesAreStale) {
        java.run(changed);
        classesAreStale = false;
      }
      BuildResult result = ExtensionBuilder.build(settings.get());
      result.problems().forEach(this::report);
      if (result.succeeded()) {
        unloaded.addAll(result.changedFiles());
        String outcome = browser.show(unloaded, result.entryPoints());
        unloaded.clear();
        double seconds = (double) (System.nanoTime() - start) / 1e9;
        log.info(String.format(Locale.ROOT, "%s in %.1f s. Watching.", outcome, seconds));
        return;
      }
    } catch (AbstractMojoExecutionException e) {
      log.error(summary(e));
    } catch (BrowserException e) {
      log.error(e.getMessage());
    } catch (IOException | RuntimeException e) {
      log.error("Cannot build the extension: " + e);
      log.debug(e);
    }
    log.error("Not reloaded. Mend that and save again. Watching.");
  }

  private void report(Problem problem) {
    if (problem.isError()) {
      log.error(problem.toString());
    } else {
      log.warn(problem.toString());
    }
  }

  /** The compiler has printed its errors already, and repeats them all in its exception. */
  private static String summary(AbstractMojoExecutionException failure) {
    String message = Objects.toString(failure.getMessage(), failure.toString());
    return message.startsWith("Compilation failure") ? "Compilation failed." : message;
  }
}
