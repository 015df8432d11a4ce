package dev.samovar.chrome;

import org.jspecify.annotations.Nullable;

/**
 * A request that Chrome identifies at once and answers later.
 *
 * @param id what identifies the request, for instance to cancel it
 * @param result the answer
 * @param <I> the type of the id
 * @param <T> the type of the answer
 */
public record Pending<I, T extends @Nullable Object>(I id, Promise<T> result) {}
