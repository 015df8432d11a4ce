package dev.samovar.maven;

import dev.samovar.maven.internal.messages.MessagesWriter;
import java.io.IOException;
import java.nio.file.Path;
import org.apache.maven.plugin.MojoExecutionException;
import org.apache.maven.plugin.MojoFailureException;
import org.apache.maven.plugins.annotations.LifecyclePhase;
import org.apache.maven.plugins.annotations.Mojo;
import org.apache.maven.plugins.annotations.Parameter;

/** Generates a class with a typed method for each message of the default locale. */
@Mojo(name = "messages", defaultPhase = LifecyclePhase.GENERATE_SOURCES, threadSafe = true)
@SuppressWarnings("NullAway.Init") // Maven sets the parameters.
public final class MessagesMojo extends ProjectMojo {
  /** The full name of the class, such as {@code com.example.Messages}. */
  @Parameter(required = true)
  String messagesClass;

  @Override
  public void execute() throws MojoExecutionException, MojoFailureException {
    if (skip) {
      getLog().info("Skipped");
      return;
    }
    Path sourceRoot = Path.of(project.getBuild().getDirectory(), "generated-sources", "samovar");
    try {
      failOnErrors(
          new MessagesWriter(extensionDirectory.toPath(), messagesClass, sourceRoot, places())
              .write());
    } catch (IOException e) {
      throw new MojoExecutionException("Cannot generate " + messagesClass + ": " + e, e);
    }
    project.addCompileSourceRoot(sourceRoot.toString());
  }
}
