package dev.samovar.docs.storage;

import static dev.samovar.docs.storage.StorageSamples.SETTINGS;
import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.samovar.codec.JsonValue;
import dev.samovar.testkit.InMemoryExtension;
import dev.samovar.testkit.storage.InMemoryStorage;
import org.junit.jupiter.api.Test;

@InMemoryExtension
class SettingsTest {
  @Test
  void oldSettingsAreMigrated(InMemoryStorage storage) {
    storage.sync().set("settings", JsonValue.parse("{\"dark\": true}"));
    assertEquals(new Settings("dark"), SETTINGS.get());
  }
}
