package dev.samovar.codec;

import dev.samovar.codec.internal.Adapters;
import dev.samovar.codec.internal.Containers;
import dev.samovar.codec.internal.NodeCodec;
import dev.samovar.codec.internal.RawCodec;
import dev.samovar.codec.internal.Scalars;
import dev.samovar.codec.internal.TextCodecs;
import dev.samovar.codec.internal.TimeCodecs;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/**
 * Codecs for the JDK's types. Only {@link #nullable} accepts {@code null}, and decoded collections
 * are unmodifiable. A codec that a program does not use adds none of its logic to the bundle.
 */
public final class Codecs {
  /** {@code true} or {@code false}. */
  public static final Codec<Boolean> BOOLEAN = Scalars.booleans();

  /** A whole number that fits an {@code int}. */
  public static final Codec<Integer> INT = Scalars.ints();

  /** A whole number that JavaScript holds exactly: less than 2<sup>53</sup> in magnitude. */
  public static final Codec<Long> LONG = Scalars.longs();

  /** A finite number. Encoding refuses {@code -0.0}, which Chrome would turn into {@code 0.0}. */
  public static final Codec<Double> DOUBLE = Scalars.doubles();

  /** A string with no lone surrogate, which Chrome's storage would replace. */
  public static final Codec<String> STRING = Scalars.strings();

  /** Any JSON that Chrome keeps unchanged. */
  public static final Codec<JsonValue> JSON = new RawCodec();

  private Codecs() {}

  /**
   * Returns the codec for text such as {@code "2026-03-01T09:30:00.250Z"}. It writes what {@link
   * Instant#toString} does, and reads RFC 3339 and all that {@link Instant#parse} does.
   */
  public static Codec<Instant> instant() {
    return TimeCodecs.instants();
  }

  /**
   * Returns the codec for ISO 8601 text, such as {@code "PT1H30M"}. It reads weeks and all that
   * {@link Duration#parse} does.
   */
  public static Codec<Duration> duration() {
    return TimeCodecs.durations();
  }

  /** Returns the codec for a UUID's usual 36 characters. */
  public static Codec<UUID> uuid() {
    return TextCodecs.uuids();
  }

  /** Returns the codec for bytes as padded Base64. */
  public static Codec<byte[]> bytes() {
    return TextCodecs.bytes();
  }

  /** Returns a codec for an array. */
  public static <T extends @Nullable Object> Codec<List<T>> list(Codec<T> element) {
    return Containers.list(NodeCodec.from(element));
  }

  /** Returns a codec for an array with no duplicates, which keeps its order. */
  public static <T extends @Nullable Object> Codec<Set<T>> set(Codec<T> element) {
    return Containers.set(NodeCodec.from(element));
  }

  /** Returns a codec for an object with any keys. Chrome does not keep their order. */
  public static <T extends @Nullable Object> Codec<Map<String, T>> map(Codec<T> value) {
    return Containers.map(Scalars.strings(), NodeCodec.from(value));
  }

  /** Returns a codec that also takes {@code null}, as JSON's {@code null}. */
  public static <T> Codec<@Nullable T> nullable(Codec<T> codec) {
    return Adapters.nullable(NodeCodec.from(codec));
  }

  /** Returns a codec in which an empty {@code Optional} is JSON's {@code null}. */
  public static <T> Codec<Optional<T>> optional(Codec<T> codec) {
    return Adapters.optional(NodeCodec.from(codec));
  }
}
