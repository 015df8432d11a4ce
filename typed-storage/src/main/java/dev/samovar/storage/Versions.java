package dev.samovar.storage;

import dev.samovar.codec.Codec;
import dev.samovar.codec.Codecs;
import dev.samovar.codec.JsonValue;
import dev.samovar.codec.internal.NodeCodec;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * The shapes that a stored value has had, each with the step that leads to it from the one before.
 * Data is brought through every step in turn when it is first read, and stored at the last version.
 * New data is written at the last version, and no step ever sees it.
 *
 * <p>Once released, a chain may only grow at its end. Steps should be pure functions: a content
 * script, or any context while the area is full, runs them without storing the result.
 *
 * @param <T> the type of the last version
 */
public final class Versions<T extends @Nullable Object> {
  private final int number;
  private final Codec<T> codec;

  /** Made by a step, so that a program with none carries no migration. */
  private final @Nullable Migration<T> migration;

  private Versions(int number, Codec<T> codec, @Nullable Migration<T> migration) {
    this.number = number;
    this.codec = NodeCodec.from(codec);
    this.migration = migration;
  }

  /**
   * Starts with version 1, which is also how anything reads that was stored with no version: by
   * JavaScript, or by a declaration with a plain codec.
   */
  public static <T extends @Nullable Object> Versions<T> of(Codec<T> first) {
    return new Versions<>(1, first, null);
  }

  /** Returns these versions followed by one more, whose codec also validates the step's result. */
  public <R extends @Nullable Object> Versions<R> then(
      Codec<R> next, Function<? super T, ? extends R> step) {
    Codec<R> checked = NodeCodec.from(next);
    Migration.Earlier<R> earlier =
        (stored, json) -> {
          T before = read(stored, json);
          try {
            R after = step.apply(before);
            Lenient.encode(checked, after);
            return after;
          } catch (RuntimeException e) {
            throw new Migration.StepFailure(number + 1, e);
          }
        };
    return new Versions<>(number + 1, checked, new Migration<>(number + 1, earlier));
  }

  Format<T> format() {
    Format<T> format = new Format<>(codec);
    format.version = number;
    format.migration = migration;
    return format;
  }

  static <T> Versions<Optional<T>> optional(Versions<T> versions) {
    return new Versions<>(
        versions.number,
        Codecs.optional(versions.codec),
        versions.migration == null ? null : versions.migration.optional());
  }

  private T read(int stored, JsonValue json) {
    return migration == null || stored == number
        ? Lenient.decode(codec, json)
        : migration.earlier.read(stored, json);
  }
}
