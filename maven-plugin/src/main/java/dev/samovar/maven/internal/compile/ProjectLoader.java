package dev.samovar.maven.internal.compile;

import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Path;
import java.util.Enumeration;
import java.util.List;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/**
 * Loads what libraries run inside the compiler (TeaVM plugins, generators, service lists), and
 * notes it, since a change there changes the script too.
 */
final class ProjectLoader extends URLClassLoader {
  private final Set<String> requested = ConcurrentHashMap.newKeySet();

  ProjectLoader(List<Path> classPath) throws IOException {
    super(new URL[0], ProjectLoader.class.getClassLoader());
    for (Path entry : classPath) {
      addURL(entry.toUri().toURL());
    }
  }

  Set<String> requested() {
    return requested;
  }

  @Override
  protected Class<?> findClass(String name) throws ClassNotFoundException {
    requested.add(ClassPath.fileOf(name));
    return super.findClass(name);
  }

  @Override
  public @Nullable URL findResource(String name) {
    requested.add(name);
    return super.findResource(name);
  }

  @Override
  public Enumeration<URL> findResources(String name) throws IOException {
    requested.add(name);
    return super.findResources(name);
  }
}
