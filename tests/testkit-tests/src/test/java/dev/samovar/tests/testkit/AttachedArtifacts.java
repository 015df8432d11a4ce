package dev.samovar.tests.testkit;

import org.apache.maven.AbstractMavenLifecycleParticipant;
import org.apache.maven.execution.MavenSession;

/**
 * Runs inside the Maven that the tests start, and prints what {@code install} and {@code deploy}
 * would take along. Deploying is refused offline, and installing would litter the local repository.
 */
public final class AttachedArtifacts extends AbstractMavenLifecycleParticipant {
  @Override
  public void afterSessionEnd(MavenSession session) {
    session.getProjects().stream()
        .flatMap(project -> project.getAttachedArtifacts().stream())
        .forEach(
            artifact ->
                System.out.println("Attached " + artifact + " as " + artifact.getFile().getName()));
  }
}
