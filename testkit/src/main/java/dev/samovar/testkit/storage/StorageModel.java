package dev.samovar.testkit.storage;

import dev.samovar.chrome.internal.Fibres;
import dev.samovar.chrome.internal.JvmLoop;
import dev.samovar.storage.internal.Backend;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The browser's side of storage: what all simulated contexts share. */
final class StorageModel {
  final WebLocks locks = new WebLocks();
  int latency;

  /** The context that answers content scripts' writes. */
  @Nullable ContextBackend server;

  private final Map<String, InMemoryArea> areas = new HashMap<>();
  private final IdentityHashMap<@Nullable Object, Backend> backends = new IdentityHashMap<>();
  private int clients;

  InMemoryArea area(String name) {
    return areas.computeIfAbsent(name, InMemoryArea::new);
  }

  /** Returns the back end of the context that is running. */
  Backend backend() {
    return backends.computeIfAbsent(
        Fibres.local(JvmLoop.CONTEXT),
        context -> new ContextBackend(this, context, "client " + clients++));
  }

  void ended(ContextBackend context) {
    if (context.equals(server)) {
      server = null;
    }
  }
}
