package dev.samovar.dashboard.save;

import dev.samovar.codec.Json;

/**
 * The resource that a save led to.
 *
 * @param repeat whether it had been saved before
 */
@Json
public record Saved(String resourceId, boolean repeat) {}
