package dev.samovar.dashboard.ai;

import dev.samovar.chrome.Async;
import dev.samovar.chrome.Chrome;
import dev.samovar.chrome.Subscription;
import dev.samovar.chrome.permissions.Permissions;
import dev.samovar.dashboard.classify.Classifier;
import dev.samovar.dashboard.classify.ClassifierException;
import dev.samovar.dashboard.model.Fallback;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The worker's way to the AI service. */
public final class Ai {
  /** Chrome stops a worker that has waited 30 s for a response, unless it calls some API. */
  private static final int KEEP_ALIVE_MILLIS = 20_000;

  private Ai() {}

  /** The service that is set up now, or null. */
  public static @Nullable Classifier classifier() {
    AiService service = AiTables.SERVICE.get().orElse(null);
    if (service == null) {
      return null;
    }
    return (page, projects) -> {
      if (!Chrome.permissions().contains(access(service)).await()) {
        throw new ClassifierException(Fallback.NO_PERMISSION, service.hostPattern());
      }
      Subscription alive =
          Async.every(KEEP_ALIVE_MILLIS, () -> Chrome.runtime().getPlatformInfo().await());
      try {
        return new PausingClassifier(service).classify(page, projects);
      } finally {
        alive.close();
      }
    };
  }

  static Permissions access(AiService service) {
    return Permissions.create().origins(List.of(service.hostPattern()));
  }
}
