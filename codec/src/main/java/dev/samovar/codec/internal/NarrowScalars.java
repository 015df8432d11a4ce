package dev.samovar.codec.internal;

import org.jspecify.annotations.Nullable;

/** The codecs for {@code byte}, {@code short}, {@code char} and {@code float}. */
@UsedByGeneratedCode
public final class NarrowScalars {
  /** The shortest decimal form of the largest float. */
  public static final double MAX_FLOAT = 3.4028235e38;

  private NarrowScalars() {}

  @UsedByGeneratedCode
  public static NodeCodec<Byte> bytes() {
    return Adapters.converted(
        within(Byte.MIN_VALUE, Byte.MAX_VALUE), Integer::byteValue, Byte::intValue);
  }

  @UsedByGeneratedCode
  public static NodeCodec<Short> shorts() {
    return Adapters.converted(
        within(Short.MIN_VALUE, Short.MAX_VALUE), Integer::shortValue, Short::intValue);
  }

  private static NodeCodec<Integer> within(int min, int max) {
    return Checks.range(Scalars.ints(), min, max, "from " + min + " to " + max, true);
  }

  @UsedByGeneratedCode
  public static NodeCodec<Character> chars() {
    return Adapters.converted(
        Scalars.strings(),
        text -> {
          if (text.length() != 1) {
            throw new IllegalArgumentException("expected one UTF-16 character");
          }
          return text.charAt(0);
        },
        c -> String.valueOf(c.charValue()));
  }

  @UsedByGeneratedCode
  public static NodeCodec<Float> floats() {
    return new NodeCodec<>() {
      @Override
      public @Nullable Float read(@Nullable Node json, Trail trail) {
        boolean fits = Nodes.isFinite(json) && Math.abs(Nodes.numberValue(json)) <= MAX_FLOAT;
        if (!trail.expect(fits, "a number that fits a float", json)) {
          return null;
        }
        float value = toFloat(Nodes.numberValue(json));
        return value == 0 ? 0 : value;
      }

      /** Writes 0.1f as 0.1, not as the 0.10000000149011612 that widening gives. */
      @Override
      Node write(Float value, Trail trail) {
        int mark = trail.count;
        float exact = toFloat(value);
        Node json = Scalars.writeDouble(exact, trail);
        for (int digits = 1; trail.count == mark && digits <= 9; digits++) {
          double rounded = Js.isBrowser() ? Js.round(exact, digits) : JvmNode.round(exact, digits);
          if (toFloat(rounded) == exact) {
            return Nodes.ofNumber(rounded);
          }
        }
        return json;
      }
    };
  }

  /** TeaVM keeps floats as doubles and does not round on a cast. */
  private static float toFloat(double value) {
    return Js.isBrowser() ? Js.toFloat(value) : (float) value;
  }
}
