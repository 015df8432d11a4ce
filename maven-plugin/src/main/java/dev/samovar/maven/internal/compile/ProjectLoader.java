package dev.samovar.maven.internal.compile;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.net.MalformedURLException;
import java.net.URL;
import java.net.URLClassLoader;
import java.net.URLConnection;
import java.net.URLStreamHandler;
import java.nio.file.Path;
import java.util.Collections;
import java.util.Enumeration;
import java.util.List;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/**
 * Loads what libraries run inside the compiler (TeaVM plugins, generators, service lists), and
 * notes it, since a change there changes the script too.
 *
 * <p>Resources are read past the JVM's cache of open jars. Any {@link URLClassLoader} that read
 * from a cached jar closes it for the whole JVM, under the other modules of a parallel build, and
 * the cache goes on serving a jar that was built again.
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

  @Override
  public @Nullable URL getResource(String name) {
    URL url = super.getResource(name);
    return url == null ? null : uncached(url);
  }

  @Override
  public Enumeration<URL> getResources(String name) throws IOException {
    return Collections.enumeration(
        Collections.list(super.getResources(name)).stream().map(ProjectLoader::uncached).toList());
  }

  @Override
  public @Nullable InputStream getResourceAsStream(String name) {
    URL url = getResource(name);
    try {
      return url == null ? null : url.openStream();
    } catch (IOException e) {
      throw new UncheckedIOException("Cannot read " + url, e);
    }
  }

  private static URL uncached(URL url) {
    URLStreamHandler handler =
        new URLStreamHandler() {
          @Override
          protected URLConnection openConnection(URL target) throws IOException {
            URLConnection connection = new URL(target.toExternalForm()).openConnection();
            connection.setUseCaches(false);
            return connection;
          }
        };
    try {
      return new URL(url.getProtocol(), url.getHost(), url.getPort(), url.getFile(), handler);
    } catch (MalformedURLException e) {
      throw new UncheckedIOException(e);
    }
  }
}
