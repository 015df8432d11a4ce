package dev.samovar.dashboard.ai;

import dev.samovar.storage.Store;
import dev.samovar.storage.StoredValue;
import dev.samovar.storage.Versions;
import java.util.Optional;

/** What is stored about the AI service. Content scripts can read neither area. */
final class AiTables {
  static final StoredValue<Optional<AiService>> SERVICE =
      Store.local().optional("ai.service", Versions.of(AiServiceCodec.INSTANCE));

  /** Stored, since a pause may well outlast the worker. */
  static final StoredValue<Pause> PAUSE =
      Store.session().value("ai.pause", PauseCodec.INSTANCE, Pause.NONE);

  private AiTables() {}
}
