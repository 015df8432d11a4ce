package dev.samovar.maven.internal.trim;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.lang.reflect.Proxy;
import java.util.Collections;
import java.util.Date;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;
import org.teavm.parsing.ClasspathResourceProvider;
import org.teavm.parsing.resource.Resource;
import org.teavm.platform.metadata.MetadataGeneratorContext;
import org.teavm.platform.metadata.builders.StringResourceBuilder;

class UnicodeTablesTest {
  private final ClassLoader loader = getClass().getClassLoader();
  private final AtomicInteger readers = new AtomicInteger();
  private final AtomicInteger mostReaders = new AtomicInteger();

  @Test
  void compilationsTakeTurnsAndGetTheSameCharacterClasses() throws Exception {
    String alone = characterClasses();
    Callable<String> compilation = this::characterClasses;
    ExecutorService threads = Executors.newFixedThreadPool(8);
    try {
      for (Future<String> table : threads.invokeAll(Collections.nCopies(16, compilation))) {
        assertThat(table.get()).isNotEmpty().isEqualTo(alone);
      }
    } finally {
      threads.shutdownNow();
    }
    // Only a few overlaps in a hundred spoil a table, so this is the assertion that would notice.
    assertThat(mostReaders).hasValue(1);
  }

  /** Asks as a new compilation does, with resources of its own. */
  private String characterClasses() {
    ClasspathResourceProvider resources =
        new ClasspathResourceProvider(loader) {
          @Override
          public Resource getResource(String name) {
            return new Counted(name);
          }
        };
    MetadataGeneratorContext context =
        (MetadataGeneratorContext)
            Proxy.newProxyInstance(
                loader,
                new Class<?>[] {MetadataGeneratorContext.class},
                (self, getter, arguments) -> resources);
    return ((StringResourceBuilder)
            new UnicodeTables().generateMetadata(context, UnicodeTables.TABLES.get(0)))
        .value;
  }

  private final class Counted implements Resource {
    private final String name;

    Counted(String name) {
      this.name = name;
    }

    @Override
    public InputStream open() {
      mostReaders.accumulateAndGet(readers.incrementAndGet(), Math::max);
      return new FilterInputStream(loader.getResourceAsStream(name)) {
        @Override
        public void close() throws IOException {
          readers.decrementAndGet();
          super.close();
        }
      };
    }

    @Override
    public Date getModificationDate() {
      return null;
    }
  }
}
