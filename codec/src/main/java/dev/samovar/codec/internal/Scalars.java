package dev.samovar.codec.internal;

import org.jspecify.annotations.Nullable;

/** The codecs for booleans, the common numbers and strings. */
@UsedByGeneratedCode
public final class Scalars {
  public static final String AN_INT = "a 32-bit integer";
  private static final String A_LONG = "an integer below 2^53 in magnitude";

  private Scalars() {}

  @UsedByGeneratedCode
  public static NodeCodec<Boolean> booleans() {
    return new NodeCodec<>() {
      @Override
      public @Nullable Boolean read(@Nullable Node json, Trail trail) {
        return trail.expect(Nodes.isBoolean(json), "true or false", json)
            ? Nodes.booleanValue(json)
            : null;
      }

      @Override
      Node write(Boolean value, Trail trail) {
        return Nodes.ofBoolean(value);
      }
    };
  }

  @UsedByGeneratedCode
  public static NodeCodec<Integer> ints() {
    return new NodeCodec<>() {
      @Override
      public @Nullable Integer read(@Nullable Node json, Trail trail) {
        return trail.expect(Nodes.isInt(json), AN_INT, json) ? (int) Nodes.numberValue(json) : null;
      }

      @Override
      Node write(Integer value, Trail trail) {
        return Nodes.ofNumber(value);
      }
    };
  }

  @UsedByGeneratedCode
  public static NodeCodec<Long> longs() {
    return new NodeCodec<>() {
      @Override
      public @Nullable Long read(@Nullable Node json, Trail trail) {
        return trail.expect(Nodes.isSafeInteger(json), A_LONG, json)
            ? (long) Nodes.numberValue(json)
            : null;
      }

      @Override
      Node write(Long value, Trail trail) {
        Node json = Nodes.ofNumber(value.doubleValue());
        trail.expect(Nodes.isSafeInteger(json), A_LONG, json);
        return json;
      }
    };
  }

  @UsedByGeneratedCode
  public static NodeCodec<Double> doubles() {
    return new NodeCodec<>() {
      @Override
      public @Nullable Double read(@Nullable Node json, Trail trail) {
        if (!trail.expect(Nodes.isFinite(json), "a finite number", json)) {
          return null;
        }
        double value = Nodes.numberValue(json);
        // JSON's -0 is plain zero, and what was read must be fit to write again.
        return value == 0 ? 0 : value;
      }

      @Override
      Node write(Double value, Trail trail) {
        return writeDouble(value, trail);
      }
    };
  }

  @UsedByGeneratedCode
  public static NodeCodec<String> strings() {
    return new NodeCodec<>() {
      @Override
      public @Nullable String read(@Nullable Node json, Trail trail) {
        return trail.expect(Nodes.isString(json), "a string", json) && checkText(json, trail)
            ? Nodes.stringValue(json)
            : null;
      }

      @Override
      Node write(String value, Trail trail) {
        Node json = Nodes.ofString(value);
        checkText(json, trail);
        return json;
      }
    };
  }

  static Node writeDouble(double value, Trail trail) {
    Node json = Nodes.ofNumber(value);
    trail.expect(Nodes.isFinite(json), "a finite number", json);
    if (Nodes.isNegativeZero(json)) {
      trail.fail("-0.0 would come back as 0.0; add 0.0 to it first");
    }
    return json;
  }

  static boolean checkText(@Nullable Node string, Trail trail) {
    boolean wellFormed = Nodes.isWellFormed(string);
    if (!wellFormed) {
      trail.fail("has half of a surrogate pair; cut text between code points");
    }
    return wellFormed;
  }
}
