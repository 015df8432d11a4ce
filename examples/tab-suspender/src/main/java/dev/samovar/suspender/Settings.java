package dev.samovar.suspender;

import dev.samovar.codec.Json;
import dev.samovar.storage.Store;
import dev.samovar.storage.StoredValue;
import jakarta.validation.constraints.Max;
import jakarta.validation.constraints.Min;

/** Whether tabs are suspended by themselves, and after how long. */
@Json
record Settings(boolean automatic, @Min(1) @Max(MAX_MINUTES) int idleMinutes) {
  static final int MAX_MINUTES = 1440;

  static final StoredValue<Settings> STORED =
      Store.sync().value("settings", SettingsCodec.INSTANCE, new Settings(true, 30));
}
