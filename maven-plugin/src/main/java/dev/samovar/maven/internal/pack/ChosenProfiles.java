package dev.samovar.maven.internal.pack;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import org.apache.maven.execution.MavenExecutionRequest;
import org.apache.maven.model.Activation;
import org.apache.maven.model.Profile;
import org.apache.maven.project.MavenProject;

/**
 * The profiles that a reviewer must choose to get the same build. A profile that a file, a variable
 * or {@code settings.xml} activated is among them, since the reviewer has none of those.
 *
 * @param switches the items for Maven's {@code -P}, where a leading minus turns a profile off
 * @param unswitched active profiles that {@code -P} would get wrong
 */
record ChosenProfiles(List<String> switches, List<String> unswitched) {
  static ChosenProfiles of(Collection<MavenProject> modules, MavenExecutionRequest request) {
    SortedSet<String> activeSomewhere = new TreeSet<>();
    SortedSet<String> inactiveSomewhere = new TreeSet<>();
    Set<String> forOneSystem = new TreeSet<>();
    for (MavenProject module : modules) {
      List<String> active =
          module.getInjectedProfileIds().entrySet().stream()
              .filter(source -> !source.getKey().equals("external"))
              .flatMap(source -> source.getValue().stream())
              .toList();
      for (MavenProject pom = module; pom != null; pom = pom.getParent()) {
        for (Profile profile : pom.getOriginalModel().getProfiles()) {
          String id = profile.getId();
          (active.contains(id) ? activeSomewhere : inactiveSomewhere).add(id);
          if (isForOneSystem(profile) && !request.getActiveProfiles().contains(id)) {
            forOneSystem.add(id);
          }
        }
      }
    }
    List<String> switches = new ArrayList<>();
    List<String> unswitched = new ArrayList<>();
    for (String id : activeSomewhere) {
      // -P would force a profile on every module, and on a system that it was not written for.
      (inactiveSomewhere.contains(id) || forOneSystem.contains(id) ? unswitched : switches).add(id);
    }
    inactiveSomewhere.stream()
        .filter(request.getInactiveProfiles()::contains)
        .forEach(id -> switches.add("-" + id));
    return new ChosenProfiles(switches, unswitched);
  }

  private static boolean isForOneSystem(Profile profile) {
    Activation activation = profile.getActivation();
    return activation != null && (activation.getOs() != null || activation.getJdk() != null);
  }
}
