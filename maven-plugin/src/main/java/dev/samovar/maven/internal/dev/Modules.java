package dev.samovar.maven.internal.dev;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.apache.maven.execution.MavenSession;
import org.apache.maven.model.Resource;
import org.apache.maven.project.MavenProject;

/** Finds what an extension is made from in a Maven build. */
public final class Modules {
  private Modules() {}

  /** Returns the modules of this build that are on the project's class path, and then itself. */
  public static List<MavenProject> behind(MavenProject project, MavenSession session) {
    List<MavenProject> modules =
        new ArrayList<>(session.getProjectDependencyGraph().getUpstreamProjects(project, true));
    // Parents, Maven plugins and test libraries are upstream too.
    modules.removeIf(
        other ->
            !project
                .getArtifactMap()
                .containsKey(other.getGroupId() + ":" + other.getArtifactId()));
    modules.add(project);
    return modules;
  }

  /** Returns a module's folders of sources and resources, apart from generated ones. */
  public static List<Path> inputs(MavenProject module) {
    Path base = module.getBasedir().toPath();
    Path target = Path.of(module.getBuild().getDirectory());
    return Stream.of(
            Stream.of("src/main"),
            module.getCompileSourceRoots().stream(),
            module.getResources().stream().map(Resource::getDirectory))
        .flatMap(folders -> folders.map(folder -> base.resolve(folder).normalize()))
        // A resource folder may be the whole project, for the sake of one licence file.
        .filter(folder -> !folder.startsWith(target) && !target.startsWith(folder))
        .toList();
  }
}
