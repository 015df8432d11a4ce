package dev.samovar.maven;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.samovar.maven.internal.dev.Modules;
import dev.samovar.maven.internal.pack.Instructions;
import dev.samovar.maven.internal.pack.SourceFiles;
import dev.samovar.maven.internal.pack.StoreFiles;
import dev.samovar.maven.internal.pack.Zip;
import dev.samovar.maven.internal.problem.Problems;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.SortedMap;
import javax.inject.Inject;
import org.apache.maven.execution.MavenSession;
import org.apache.maven.plugin.MojoExecutionException;
import org.apache.maven.plugin.MojoFailureException;
import org.apache.maven.plugins.annotations.LifecyclePhase;
import org.apache.maven.plugins.annotations.Mojo;
import org.apache.maven.plugins.annotations.Parameter;
import org.apache.maven.plugins.annotations.ResolutionScope;
import org.apache.maven.project.MavenProject;
import org.apache.maven.project.MavenProjectHelper;

/**
 * Zips the built extension for the Chrome Web Store, and its sources for the store's reviewers.
 * Both zips are reproducible, and attached to the build.
 */
@Mojo(
    name = "package",
    defaultPhase = LifecyclePhase.PACKAGE,
    requiresDependencyResolution = ResolutionScope.COMPILE_PLUS_RUNTIME,
    threadSafe = true)
@SuppressWarnings("NullAway.Init") // Maven sets the parameters.
public final class PackageMojo extends ProjectMojo {
  /** Where the goal {@code build} put the extension. */
  @Parameter(defaultValue = "${project.build.directory}/extension")
  File outputDirectory;

  /** The end of the zip's name, and its classifier. The sources zip adds {@code -sources}. */
  @Parameter(defaultValue = "extension")
  String classifier;

  /** More folders for the sources zip, such as those that another plugin builds from. */
  @Parameter List<File> extraSources = List.of();

  @Parameter(defaultValue = "${plugin.version}", readonly = true)
  String samovarVersion;

  @Parameter(defaultValue = "${session}", readonly = true, required = true)
  MavenSession session;

  @Inject MavenProjectHelper helper;

  @Override
  public void execute() throws MojoExecutionException, MojoFailureException {
    if (skip) {
      getLog().info("Skipped");
      return;
    }
    try {
      Problems problems = new Problems();
      SortedMap<String, byte[]> store = StoreFiles.of(outputDirectory.toPath(), places(), problems);
      SourceFiles sources = sources(problems);
      failOnErrors(problems.list());
      attach(classifier, store);
      attach(classifier + "-sources", withInstructions(sources, store));
    } catch (IOException e) {
      throw new MojoExecutionException("Cannot package the extension: " + e, e);
    }
  }

  private SourceFiles sources(Problems problems) throws IOException {
    SourceFiles sources = new SourceFiles(places(), problems);
    for (MavenProject module : Instructions.modulesOf(project, session)) {
      List<Path> folders = new ArrayList<>(Modules.inputs(module));
      if (module.equals(project)) {
        folders.add(extensionDirectory.toPath());
        extraSources.forEach(folder -> folders.add(folder.toPath()));
      }
      sources.add(module.getFile().toPath(), folders);
    }
    // Maven reads every POM of a reactor, also to build one module of it.
    for (MavenProject other : session.getAllProjects()) {
      sources.addFile(other.getFile().toPath());
    }
    // A parent from a repository has no file.
    for (MavenProject parent = project.getParent();
        parent != null && parent.getFile() != null;
        parent = parent.getParent()) {
      sources.add(parent.getFile().toPath(), List.of());
    }
    return sources;
  }

  private SortedMap<String, byte[]> withInstructions(
      SourceFiles sources, SortedMap<String, byte[]> store) {
    Instructions instructions = new Instructions(session, project, sources, store.values());
    instructions.gaps().forEach(gap -> getLog().info("BUILDING.txt: " + gap));
    SortedMap<String, byte[]> files = sources.byPath();
    files.putIfAbsent(
        "BUILDING.txt", instructions.text(zip(classifier), samovarVersion).getBytes(UTF_8));
    return files;
  }

  private void attach(String name, SortedMap<String, byte[]> files) throws IOException {
    Path zip = zip(name);
    Zip.write(zip, files);
    helper.attachArtifact(project, "zip", name, zip.toFile());
    getLog().info("Wrote " + places().of(zip) + " (" + (Files.size(zip) + 1023) / 1024 + " KB)");
  }

  private Path zip(String name) {
    String file = project.getBuild().getFinalName() + "-" + name + ".zip";
    return Path.of(project.getBuild().getDirectory(), file);
  }
}
