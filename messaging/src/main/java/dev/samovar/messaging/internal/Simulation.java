package dev.samovar.messaging.internal;

import dev.samovar.chrome.Subscription;
import dev.samovar.chrome.internal.JvmLoop;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;

/**
 * How {@link Endpoint#current} finds the test kit's simulated contexts on the JVM. Each test thread
 * has an event loop, and so a simulation, of its own. No bundle contains this class.
 */
public final class Simulation {
  private static final Map<JvmLoop, Supplier<Endpoint>> INSTALLED = new ConcurrentHashMap<>();

  private Simulation() {}

  /** Makes the supplier name the current context for all code on this thread's event loop. */
  public static Subscription install(Supplier<Endpoint> current) {
    JvmLoop loop = JvmLoop.current();
    INSTALLED.put(loop, current);
    return () -> INSTALLED.remove(loop, current);
  }

  static boolean isInstalled() {
    return INSTALLED.containsKey(JvmLoop.current());
  }

  static Endpoint endpoint() {
    Supplier<Endpoint> current = INSTALLED.get(JvmLoop.current());
    if (current == null) {
      throw new IllegalStateException(
          "Messaging needs a browser. In a JVM test, put samovar-testkit's @InMemoryExtension on"
              + " the test class.");
    }
    return current.get();
  }
}
