package dev.samovar.maven.internal.compile;

import java.io.IOException;
import java.util.concurrent.locks.Lock;
import java.util.concurrent.locks.ReentrantReadWriteLock;
import org.teavm.dependency.AbstractDependencyListener;
import org.teavm.dependency.DependencyAgent;
import org.teavm.dependency.DependencyListener;
import org.teavm.dependency.MethodDependency;

/**
 * Decides which compilations in this JVM may overlap. TeaVM's metaprogramming works in static
 * fields that every compilation resets, so one that uses it runs alone. Few do, and that shows only
 * on the way, so the others go side by side.
 */
final class Turns {
  /** A compilation from its start, which may be abandoned and begun again. */
  interface Attempt<T> {
    T run() throws IOException;
  }

  /** Abandons an attempt that has company. */
  static final class MustRunAlone extends RuntimeException {
    private static final long serialVersionUID = 1L;
  }

  private static final String META = "org.teavm.metaprogramming.Meta";
  private static final String PROVIDERS =
      "META-INF/services/org.teavm.metaprogramming.MetaprogrammingProvider";
  private static final ReentrantReadWriteLock LOCK = new ReentrantReadWriteLock(true);

  private Turns() {}

  /** Runs a compilation, which must add {@link #guard} before it installs TeaVM's plugins. */
  static <T> T take(ClassLoader loader, Attempt<T> attempt) throws IOException {
    // A provider is asked about every class.
    if (loader.getResource(PROVIDERS) != null) {
      return holding(LOCK.writeLock(), attempt);
    }
    try {
      return holding(LOCK.readLock(), attempt);
    } catch (MustRunAlone e) {
      return holding(LOCK.writeLock(), attempt);
    }
  }

  /** Returns a listener that stops a compilation before its first {@code @Meta} method. */
  static DependencyListener guard() {
    return new AbstractDependencyListener() {
      @Override
      public void methodReached(DependencyAgent agent, MethodDependency method) {
        if (!LOCK.isWriteLockedByCurrentThread()
            && !method.isMissing()
            && method.getMethod().getAnnotations().get(META) != null) {
          throw new MustRunAlone();
        }
      }
    };
  }

  private static <T> T holding(Lock lock, Attempt<T> attempt) throws IOException {
    lock.lock();
    try {
      return attempt.run();
    } finally {
      lock.unlock();
    }
  }
}
