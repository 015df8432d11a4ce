package dev.samovar.docs.storage;

import dev.samovar.codec.Json;
import jakarta.validation.constraints.NotBlank;

/** The settings as they are now. */
@Json
public record Settings(@NotBlank String theme) {
  static final Settings DEFAULT = new Settings("system");

  static Settings fromV1(SettingsV1 old) {
    return new Settings(old.dark() ? "dark" : "light");
  }
}
