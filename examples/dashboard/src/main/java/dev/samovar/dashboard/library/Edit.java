package dev.samovar.dashboard.library;

import org.jspecify.annotations.Nullable;

/**
 * What one write did to one record.
 *
 * @param before null if the write created it
 * @param after null if the write deleted it
 */
public record Edit<T>(String id, @Nullable T before, @Nullable T after) {}
