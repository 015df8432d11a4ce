package dev.samovar.codec.internal;

import dev.samovar.codec.Codec;
import dev.samovar.codec.JsonValue;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Codecs that wrap one other codec. */
@UsedByGeneratedCode
public final class Adapters {
  private Adapters() {}

  /** Takes an absent field for null, too. */
  @UsedByGeneratedCode
  public static <T> NodeCodec<@Nullable T> nullable(NodeCodec<T> codec) {
    return new NodeCodec<@Nullable T>() {
      @Override
      public @Nullable T read(@Nullable Node json, Trail trail) {
        return Nodes.isNullish(json) ? null : codec.read(json, trail);
      }

      @Override
      @Nullable Node write(T value, Trail trail) {
        return writePresent(codec, value, trail);
      }

      @Override
      void writeNull(Trail trail) {}
    };
  }

  @UsedByGeneratedCode
  public static <T> NodeCodec<Optional<T>> optional(NodeCodec<T> codec) {
    return new NodeCodec<>() {
      @Override
      public Optional<T> read(@Nullable Node json, Trail trail) {
        return Optional.ofNullable(Nodes.isNullish(json) ? null : codec.read(json, trail));
      }

      @Override
      @Nullable Node write(Optional<T> value, Trail trail) {
        return value.isPresent() ? writePresent(codec, value.get(), trail) : null;
      }
    };
  }

  private static <T> @Nullable Node writePresent(NodeCodec<T> codec, T value, Trail trail) {
    int mark = trail.count;
    Node json = codec.write(value, trail);
    if (json == null && trail.count == mark && !trail.tooDeep) {
      trail.fail("is null in JSON, so it would come back as absent");
    }
    return json;
  }

  /** Reads an absent field as the given JSON text. */
  @UsedByGeneratedCode
  public static <T extends @Nullable Object> NodeCodec<T> withDefault(
      NodeCodec<T> codec, String text) {
    Node fallback = Nodes.parse(text);
    return new NodeCodec<>() {
      @Override
      public @Nullable T read(@Nullable Node json, Trail trail) {
        return codec.read(Nodes.isMissing(json) ? fallback : json, trail);
      }

      @Override
      @Nullable Node write(T value, Trail trail) {
        return codec.write(value, trail);
      }

      @Override
      void writeNull(Trail trail) {
        codec.writeNull(trail);
      }
    };
  }

  /** Fetches the codec at first use, so that codecs may refer to each other. */
  @UsedByGeneratedCode
  public static <T extends @Nullable Object> NodeCodec<T> lazy(Supplier<Codec<T>> supplier) {
    return new NodeCodec<>() {
      private @Nullable NodeCodec<T> codec;

      private NodeCodec<T> codec() {
        NodeCodec<T> known = codec;
        if (known == null) {
          known = NodeCodec.from(supplier.get());
          codec = known;
        }
        return known;
      }

      @Override
      public @Nullable T read(@Nullable Node json, Trail trail) {
        return codec().read(json, trail);
      }

      @Override
      @Nullable Node write(T value, Trail trail) {
        return codec().write(value, trail);
      }

      @Override
      void writeNull(Trail trail) {
        codec().writeNull(trail);
      }
    };
  }

  public static <T extends @Nullable Object, R> NodeCodec<R> converted(
      Codec<T> base,
      Function<? super T, ? extends R> decoder,
      Function<? super R, ? extends T> encoder) {
    NodeCodec<T> codec = NodeCodec.from(base);
    return new NodeCodec<>() {
      @Override
      public @Nullable R read(@Nullable Node json, Trail trail) {
        int mark = trail.count;
        T value = codec.read(json, trail);
        try {
          return trail.count == mark ? present(decoder.apply(value), trail) : null;
        } catch (RuntimeException e) {
          trail.fail(e);
          return null;
        }
      }

      @Override
      @Nullable Node write(R value, Trail trail) {
        T plain;
        try {
          plain = encoder.apply(value);
        } catch (RuntimeException e) {
          trail.fail(e);
          return null;
        }
        return codec.writeAny(plain, trail);
      }
    };
  }

  /** A lookup that finds nothing must not put a null where the type promises none. */
  private static <T> @Nullable T present(@Nullable T value, Trail trail) {
    if (value == null) {
      trail.fail("not a valid value");
    }
    return value;
  }

  /** Runs a user's own codec, and checks what it writes as raw JSON is checked. */
  static <T extends @Nullable Object> NodeCodec<T> foreign(Codec<T> codec) {
    return new NodeCodec<>() {
      @Override
      public @Nullable T read(@Nullable Node json, Trail trail) {
        try {
          return trail.expect(!Nodes.isMissing(json), "a value", json)
              ? present(codec.decode(JsonValue.fromJs(json)), trail)
              : null;
        } catch (RuntimeException e) {
          trail.fail(e);
          return null;
        }
      }

      @Override
      @Nullable Node write(T value, Trail trail) {
        try {
          Node json = (Node) codec.encode(value).toJs();
          RawCodec.check(json, trail);
          return json;
        } catch (RuntimeException e) {
          trail.fail(e);
          return null;
        }
      }
    };
  }
}
