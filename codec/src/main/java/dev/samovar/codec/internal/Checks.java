package dev.samovar.codec.internal;

import org.jspecify.annotations.Nullable;

/**
 * Constraints. They look at the JSON side of a value, as the schema does, so one check serves both
 * directions. Each skips a value of the wrong kind, which the codec inside has reported. Where
 * {@code showActual} is set, the message ends with what was found.
 */
@UsedByGeneratedCode
public final class Checks {
  private Checks() {}

  private abstract static class Checked<T> extends NodeCodec<T> {
    private final NodeCodec<T> codec;

    Checked(NodeCodec<T> codec) {
      this.codec = codec;
    }

    abstract void check(@Nullable Node json, Trail trail);

    @Override
    public final @Nullable T read(@Nullable Node json, Trail trail) {
      T value = codec.read(json, trail);
      check(json, trail);
      return value;
    }

    @Override
    final @Nullable Node write(T value, Trail trail) {
      Node json = codec.write(value, trail);
      check(json, trail);
      return json;
    }
  }

  /** Bounds a number, inclusively. */
  @UsedByGeneratedCode
  public static <T> NodeCodec<T> range(
      NodeCodec<T> codec, double min, double max, String message, boolean showActual) {
    return new Checked<>(codec) {
      @Override
      void check(@Nullable Node json, Trail trail) {
        if (Nodes.isFinite(json)
            && (Nodes.numberValue(json) < min || Nodes.numberValue(json) > max)) {
          trail.fail(showActual ? message + ", got " + Nodes.text(json) : message);
        }
      }
    };
  }

  /** Bounds a string's length in code points, as JSON Schema counts it. */
  @UsedByGeneratedCode
  public static <T> NodeCodec<T> length(
      NodeCodec<T> codec, int min, int max, String message, boolean showActual) {
    return new Checked<>(codec) {
      @Override
      void check(@Nullable Node json, Trail trail) {
        // A code point is one or two units, so most strings need no counting.
        if (Nodes.isString(json) && (Nodes.length(json) > max || Nodes.length(json) >> 1 < min)) {
          checkCount(Nodes.codePoints(json), min, max, message, showActual, trail);
        }
      }
    };
  }

  /** Bounds an array's length. */
  @UsedByGeneratedCode
  public static <T> NodeCodec<T> elements(
      NodeCodec<T> codec, int min, int max, String message, boolean showActual) {
    return new Checked<>(codec) {
      @Override
      void check(@Nullable Node json, Trail trail) {
        if (Nodes.isArray(json)) {
          checkCount(Nodes.length(json), min, max, message, showActual, trail);
        }
      }
    };
  }

  /** Bounds the number of an object's fields. */
  @UsedByGeneratedCode
  public static <T> NodeCodec<T> entries(
      NodeCodec<T> codec, int min, int max, String message, boolean showActual) {
    return new Checked<>(codec) {
      @Override
      void check(@Nullable Node json, Trail trail) {
        if (Nodes.isObject(json)) {
          checkCount(Nodes.length(Nodes.keys(json)), min, max, message, showActual, trail);
        }
      }
    };
  }

  private static void checkCount(
      int count, int min, int max, String message, boolean showActual, Trail trail) {
    if (count < min || count > max) {
      trail.fail(showActual ? message + ", got " + count : message);
    }
  }

  /** Requires a match of an ECMAScript pattern somewhere in a string. */
  @UsedByGeneratedCode
  public static <T> NodeCodec<T> pattern(NodeCodec<T> codec, String source, String message) {
    Node regex = Regex.compile(source);
    return new Checked<>(codec) {
      @Override
      void check(@Nullable Node json, Trail trail) {
        if (Nodes.isString(json) && !Regex.test(regex, json)) {
          trail.fail(message);
        }
      }
    };
  }

  /** Requires one of the two booleans. */
  @UsedByGeneratedCode
  public static <T> NodeCodec<T> constant(NodeCodec<T> codec, boolean expected, String message) {
    return new Checked<>(codec) {
      @Override
      void check(@Nullable Node json, Trail trail) {
        if (Nodes.isBoolean(json) && Nodes.booleanValue(json) != expected) {
          trail.fail(message);
        }
      }
    };
  }
}
