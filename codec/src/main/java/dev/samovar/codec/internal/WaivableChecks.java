package dev.samovar.codec.internal;

import org.jspecify.annotations.Nullable;

/** Constraints that hold for all but stored data, for the reason that {@link Leniency} gives. */
@UsedByGeneratedCode
public final class WaivableChecks {
  private WaivableChecks() {}

  /**
   * Adds constraints to a codec.
   *
   * @param checks {@link Checks} around {@link Getters#anything}, which are shown the JSON
   */
  @UsedByGeneratedCode
  public static <T extends @Nullable Object> NodeCodec<T> add(
      NodeCodec<T> codec, NodeCodec<?> checks) {
    return new NodeCodec<>() {
      @Override
      public @Nullable T read(@Nullable Node json, Trail trail) {
        T value = codec.read(json, trail);
        check(json, trail);
        return value;
      }

      @Override
      @Nullable Node write(T value, Trail trail) {
        Node json = codec.write(value, trail);
        check(json, trail);
        return json;
      }

      @Override
      void writeNull(Trail trail) {
        codec.writeNull(trail);
      }

      private void check(@Nullable Node json, Trail trail) {
        if (!Leniency.applies()) {
          checks.read(json, trail);
        }
      }
    };
  }

  /**
   * Refuses null with the given message. If the codec refuses null by itself, then only the message
   * changes, and nothing is waived.
   */
  @UsedByGeneratedCode
  public static <T extends @Nullable Object> NodeCodec<T> notNull(
      NodeCodec<T> codec, String message) {
    return new NodeCodec<>() {
      @Override
      public @Nullable T read(@Nullable Node json, Trail trail) {
        int mark = trail.count;
        T value = codec.read(json, trail);
        if (value == null && Nodes.isNullish(json)) {
          refuse(mark, trail);
        }
        return value;
      }

      @Override
      @Nullable Node write(T value, Trail trail) {
        return codec.write(value, trail);
      }

      @Override
      void writeNull(Trail trail) {
        int mark = trail.count;
        codec.writeNull(trail);
        refuse(mark, trail);
      }

      private void refuse(int mark, Trail trail) {
        if (trail.count > mark) {
          trail.rewordLast(message);
        } else if (!Leniency.applies()) {
          trail.fail(message);
        }
      }
    };
  }
}
