package dev.samovar.maven.internal.compile.teavm;

import dev.samovar.maven.internal.compile.ClassPath;
import dev.samovar.maven.internal.compile.PrivateJarsLoader;
import java.io.IOException;
import java.net.URL;
import java.nio.file.Path;
import java.util.Enumeration;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Loads what the project and its libraries run inside the compiler: TeaVM plugins, generators and
 * service lists. Each compilation has a new one, so their static fields start empty.
 */
final class ProjectLoader extends PrivateJarsLoader {
  private final Consumer<String> onRequest;

  /**
   * Opens the project's class path.
   *
   * @param onRequest hears of each file before it is looked for, since a change of that file
   *     changes the script too
   */
  ProjectLoader(List<Path> classPath, Consumer<String> onRequest) throws IOException {
    super(classPath, ProjectLoader.class.getClassLoader());
    this.onRequest = onRequest;
  }

  @Override
  protected Class<?> findClass(String name) throws ClassNotFoundException {
    onRequest.accept(ClassPath.fileOf(name));
    return super.findClass(name);
  }

  @Override
  public @Nullable URL findResource(String name) {
    onRequest.accept(name);
    return super.findResource(name);
  }

  @Override
  public Enumeration<URL> findResources(String name) throws IOException {
    onRequest.accept(name);
    return super.findResources(name);
  }
}
