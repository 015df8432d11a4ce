package dev.samovar.messaging;

import org.jspecify.annotations.Nullable;

/**
 * A parameter through which a service method reports on its way. The caller passes a lambda, which
 * gets each report, validated and in order, before the call returns. It runs on a fibre of its own
 * and may await; the handler does not wait for it.
 *
 * @param <T> the type of a report, which must have a codec
 */
@FunctionalInterface
public interface Progress<T extends @Nullable Object> {
  /** Sends one report. After the call has ended this does nothing. */
  void report(T value);
}
