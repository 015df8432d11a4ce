package dev.samovar.storage.internal;

import dev.samovar.chrome.Subscription;
import dev.samovar.chrome.internal.JvmLoop;
import java.util.IdentityHashMap;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import java.util.function.Supplier;

/**
 * The stand-in for Chrome on one JVM event loop. All of the library's state hangs on it, so static
 * constants start afresh in each test, and tests may run in parallel.
 */
public final class Installation {
  private static final Map<JvmLoop, Installation> INSTALLED = new ConcurrentHashMap<>();

  private final Supplier<Backend> backends;
  private final IdentityHashMap<Backend, Map<Object, Object>> states = new IdentityHashMap<>();

  private Installation(Supplier<Backend> backends) {
    this.backends = backends;
  }

  /** Serves this thread's loop from {@code backends}, which gives the calling context's. */
  public static Subscription install(Supplier<Backend> backends) {
    JvmLoop loop = JvmLoop.current();
    Installation installation = new Installation(backends);
    INSTALLED.put(loop, installation);
    return () -> INSTALLED.remove(loop, installation);
  }

  /** Returns what the calling context keeps under the key, making it on first use. */
  @SuppressWarnings("unchecked") // A key always comes with the same factory.
  public static <T> T state(Object key, Function<Backend, T> factory) {
    Installation installation = INSTALLED.get(JvmLoop.current());
    if (installation == null) {
      throw new IllegalStateException(
          "There is no chrome.storage on the JVM. Annotate the test with the test kit's"
              + " @InMemoryExtension, or call InMemoryStorage.install().");
    }
    Backend backend = installation.backends.get();
    return (T)
        installation
            .states
            .computeIfAbsent(backend, unused -> new IdentityHashMap<>())
            .computeIfAbsent(key, unused -> factory.apply(backend));
  }
}
