package dev.samovar.testkit;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** Edits the profile of a browser that is not running. */
final class Profiles {
  /** Chromium's {@code Extension::INSTALLED_VIA_CDP}. */
  private static final int FORGET_ON_RESTART = 1 << 15;

  private Profiles() {}

  /**
   * Makes an extension that was loaded through the protocol survive a restart, as a user's does.
   * Returns false where Chrome keeps that record signed, in another file.
   */
  static boolean keepInstalled(Path profile, String id) {
    Path file = profile.resolve("Default/Preferences");
    try {
      JsonObject preferences = JsonParser.parseString(Files.readString(file)).getAsJsonObject();
      if (preferences.get("extensions") instanceof JsonObject extensions
          && extensions.get("settings") instanceof JsonObject settings
          && settings.get(id) instanceof JsonObject record
          && record.has("creation_flags")) {
        int flags = record.get("creation_flags").getAsInt();
        record.addProperty("creation_flags", flags & ~FORGET_ON_RESTART);
        Files.writeString(file, preferences.toString());
        return true;
      }
      return false;
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
