package dev.samovar.storage;

import dev.samovar.chrome.internal.Platform;
import dev.samovar.storage.internal.Backend;
import dev.samovar.storage.internal.Installation;
import org.jspecify.annotations.Nullable;

/** State that each context has once. In the browser that is a field; tests simulate several. */
abstract class PerContext<T> {
  private @Nullable T own;

  abstract T create(Backend backend);

  final T get() {
    if (!Platform.isBrowser()) {
      return Installation.state(this, this::create);
    }
    if (own == null) {
      own = create(ChromeBackend.INSTANCE);
    }
    return own;
  }
}
