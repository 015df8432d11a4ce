package dev.samovar.docs.storage;

import dev.samovar.codec.Json;

/** The settings as the first release stored them. */
@Json
public record SettingsV1(boolean dark) {}
