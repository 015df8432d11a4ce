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
import org.jspecify.annotations.Nullable;

/**
 * A class loader that reads resources past the JVM's cache of open jars. That cache is shared by
 * all class loaders: any {@link URLClassLoader} that read from a cached jar closes it for the whole
 * JVM, under the other modules of a parallel build, and the cache goes on serving a jar that was
 * built again.
 */
public abstract class PrivateJarsLoader extends URLClassLoader {
  /** Loads from these jars and folders what the parent lacks. */
  protected PrivateJarsLoader(List<Path> classPath, ClassLoader parent) throws IOException {
    super(urls(classPath), parent);
  }

  private static URL[] urls(List<Path> classPath) throws IOException {
    URL[] urls = new URL[classPath.size()];
    for (int i = 0; i < urls.length; i++) {
      urls[i] = classPath.get(i).toUri().toURL();
    }
    return urls;
  }

  @Override
  public @Nullable URL getResource(String name) {
    URL url = super.getResource(name);
    return url == null ? null : uncached(url);
  }

  @Override
  public Enumeration<URL> getResources(String name) throws IOException {
    return Collections.enumeration(
        Collections.list(super.getResources(name)).stream()
            .map(PrivateJarsLoader::uncached)
            .toList());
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
