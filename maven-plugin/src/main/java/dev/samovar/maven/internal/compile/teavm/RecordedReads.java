package dev.samovar.maven.internal.compile.teavm;

import dev.samovar.maven.internal.compile.ClassPath;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.Date;
import java.util.Iterator;
import java.util.Map;
import java.util.concurrent.ConcurrentSkipListMap;
import org.jspecify.annotations.Nullable;
import org.teavm.parsing.resource.Resource;
import org.teavm.parsing.resource.ResourceProvider;

/** Serves the class path to TeaVM and notes what it asked for, absent files included. */
final class RecordedReads implements ResourceProvider {
  private final ClassPath classPath;
  private final Map<String, String> digests = new ConcurrentSkipListMap<>();

  RecordedReads(ClassPath classPath) {
    this.classPath = classPath;
  }

  Map<String, String> digests() {
    return digests;
  }

  void note(String name) {
    digests.put(name, classPath.digest(name));
  }

  @Override
  public Iterator<Resource> getResources(String name) {
    note(name);
    return classPath.find(name).stream().<Resource>map(ItemResource::new).iterator();
  }

  @Override
  public void close() {
    // The class path outlives this view of it.
  }

  private record ItemResource(ClassPath.Item item) implements Resource {
    @Override
    public InputStream open() {
      try {
        return new ByteArrayInputStream(item.content().read());
      } catch (IOException e) {
        throw new UncheckedIOException(e);
      }
    }

    @Override
    public @Nullable Date getModificationDate() {
      return null;
    }
  }
}
