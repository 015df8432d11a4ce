package dev.samovar.maven;

import dev.samovar.maven.internal.messages.MessagesWriter;
import java.io.IOException;
import java.nio.file.Path;
import javax.inject.Inject;
import org.apache.maven.plugin.MojoExecutionException;
import org.apache.maven.plugin.MojoFailureException;
import org.apache.maven.plugins.annotations.LifecyclePhase;
import org.apache.maven.plugins.annotations.Mojo;
import org.apache.maven.plugins.annotations.Parameter;
import org.codehaus.plexus.build.BuildContext;

/** Generates a class with a typed method for each message of the default locale. */
@Mojo(name = "messages", defaultPhase = LifecyclePhase.GENERATE_SOURCES, threadSafe = true)
@SuppressWarnings("NullAway.Init") // Maven sets the parameters.
public final class MessagesMojo extends ProjectMojo {
  /** The full name of the class, such as {@code com.example.Messages}. */
  @Parameter(required = true)
  String messagesClass;

  /** How an IDE's incremental build tells of changed files, and learns of generated ones. */
  @Inject BuildContext workspace;

  @Override
  public void execute() throws MojoExecutionException, MojoFailureException {
    if (skip) {
      getLog().info("Skipped");
      return;
    }
    Path sourceRoot = Path.of(project.getBuild().getDirectory(), "generated-sources", "samovar");
    // First, or an IDE that imports a project with a faulty message would never get the folder.
    project.addCompileSourceRoot(sourceRoot.toString());
    try {
      failOnErrors(
          new MessagesWriter(extensionDirectory.toPath(), messagesClass, sourceRoot, places())
              .write());
    } catch (IOException e) {
      throw new MojoExecutionException("Cannot generate " + messagesClass + ": " + e, e);
    }
    // Eclipse builds again after each refresh, so refreshing on every run would never end.
    if (!workspace.isIncremental() || workspace.hasDelta(extensionDirectory)) {
      workspace.refresh(sourceRoot.toFile());
    }
  }
}
