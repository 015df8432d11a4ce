package dev.samovar.tests.testkit;

import java.io.File;
import java.util.List;
import org.eclipse.aether.artifact.Artifact;
import org.eclipse.aether.repository.WorkspaceReader;
import org.eclipse.aether.repository.WorkspaceRepository;

/**
 * Runs inside the Maven that the tests start, and hands it Samovar as this build made it, the way
 * an IDE does. So the tests need no {@code mvn install} and put nothing of ours in the local
 * repository.
 */
public final class BuiltArtifacts implements WorkspaceReader {
  private final WorkspaceRepository repository = new WorkspaceRepository("samovar");

  @Override
  public WorkspaceRepository getRepository() {
    return repository;
  }

  @Override
  public File findArtifact(Artifact artifact) {
    String name =
        artifact.getArtifactId() + "-" + artifact.getVersion() + "." + artifact.getExtension();
    File file = new File(System.getProperty("samovar.artifacts"), name);
    return file.isFile() ? file : null;
  }

  @Override
  public List<String> findVersions(Artifact artifact) {
    return List.of();
  }
}
