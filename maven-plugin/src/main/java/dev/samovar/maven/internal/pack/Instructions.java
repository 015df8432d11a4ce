package dev.samovar.maven.internal.pack;

import java.io.File;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import org.apache.maven.execution.MavenSession;
import org.apache.maven.project.MavenProject;

/** Writes {@code BUILDING.txt}, which tells a reviewer how to repeat the build that is running. */
public final class Instructions {
  private final MavenSession session;
  private final MavenProject project;
  private final SourceFiles sources;
  private final ChosenProfiles profiles;
  private final SortedMap<String, Optional<String>> properties;
  private final List<String> absentModules;

  /**
   * Looks at how Maven was started.
   *
   * @param extension the contents of the store's zip
   */
  public Instructions(
      MavenSession session,
      MavenProject project,
      SourceFiles sources,
      Collection<byte[]> extension) {
    this.session = session;
    this.project = project;
    this.sources = sources;
    List<MavenProject> modules = new ArrayList<>(modulesOf(project, session));
    absentModules = absentModules(project, modules);
    // A profile of the POM that Maven started from may be what adds this module to the build.
    session.getAllProjects().stream().filter(MavenProject::isExecutionRoot).forEach(modules::add);
    profiles = ChosenProfiles.of(modules, session.getRequest());
    properties = new OutsideProperties(sources.byPath().values(), extension).of(modules, session);
  }

  /**
   * Returns the modules whose code is in the extension. With {@code -pl} and no {@code -am}, Maven
   * takes some from the local repository, but a reviewer needs their sources all the same.
   */
  public static List<MavenProject> modulesOf(MavenProject project, MavenSession session) {
    return session.getAllProjects().stream()
        .filter(
            module ->
                module.equals(project)
                    || project.getArtifacts().stream()
                        .anyMatch(
                            used ->
                                used.getGroupId().equals(module.getGroupId())
                                    && used.getArtifactId().equals(module.getArtifactId())
                                    && used.getBaseVersion().equals(module.getVersion())))
        .toList();
  }

  /** Returns a sentence for each thing that a reviewer needs and that the sources zip lacks. */
  public List<String> gaps() {
    List<String> gaps = new ArrayList<>();
    List<String> withheld =
        properties.entrySet().stream()
            .filter(property -> property.getValue().isEmpty())
            .map(Map.Entry::getKey)
            .toList();
    if (!withheld.isEmpty()) {
      gaps.add(
          "These values are left out, since they may be secrets or local paths: "
              + String.join(", ", withheld)
              + ".");
    }
    if (!absentModules.isEmpty()) {
      gaps.add(
          "These libraries of the author's were not among the modules of the build: "
              + String.join(", ", absentModules)
              + ".");
    }
    return gaps;
  }

  /**
   * Returns the text.
   *
   * @param zip the store's zip
   */
  public String text(Path zip, String samovarVersion) {
    StringBuilder text =
        new StringBuilder(
            """
            The extension's scripts are compiled from the Java in this archive by TeaVM, and minified.
            They are not obfuscated beyond the shortening of names. To build them again, install
            JDK %s, Maven 3.8.7 or newer and Samovar %s, and run this here:

                %s

            That writes %s, the same byte for byte as the one submitted.
            In PowerShell, put each argument that holds a dot or a comma in quotes.
            """
                .formatted(
                    Runtime.version().feature(), samovarVersion, command(), sources.inZip(zip)));
    if (!profiles.unswitched().isEmpty()) {
      text.append("\nThese profiles were active too, for the author's system or in some modules: ")
          .append(String.join(", ", profiles.unswitched()))
          .append(".\n");
    }
    gaps().forEach(gap -> text.append('\n').append(gap).append(" Ask the author for them.\n"));
    return text.toString();
  }

  private String command() {
    List<String> words = new ArrayList<>(List.of("mvn package -Dmaven.test.skip"));
    File requested = session.getRequest().getPom();
    Path pom = (requested == null ? project.getFile() : requested).toPath().toAbsolutePath();
    if (!sources.inZip(pom).equals("pom.xml")) {
      words.add("-f \"" + sources.inZip(pom) + "\"");
    }
    Path start = pom.normalize().resolveSibling("");
    String module =
        start.relativize(project.getBasedir().toPath().normalize()).toString().replace('\\', '/');
    if (!module.isEmpty()) {
      words.add("-am -pl \"" + module + "\"");
    }
    if (!profiles.switches().isEmpty()) {
      words.add("-P" + String.join(",", profiles.switches()));
    }
    properties.forEach((name, value) -> words.add("-D" + name + "=" + value.orElse("...")));
    return String.join(" ", words);
  }

  /** A library in the project's own group is probably in no public repository. */
  private static List<String> absentModules(MavenProject project, List<MavenProject> modules) {
    List<String> present = modules.stream().map(MavenProject::getArtifactId).toList();
    return project.getArtifacts().stream()
        .filter(used -> used.getGroupId().equals(project.getGroupId()))
        .filter(used -> !present.contains(used.getArtifactId()))
        .map(used -> used.getGroupId() + ":" + used.getArtifactId() + ":" + used.getBaseVersion())
        .sorted()
        .toList();
  }
}
