package dev.samovar.codec.internal;

import dev.samovar.codec.Codec;
import dev.samovar.codec.JsonValue;
import org.jspecify.annotations.Nullable;

/**
 * A codec that works on bare values and collects violations instead of throwing. Once it has added
 * a violation to the trail, what it returns is meaningless.
 */
@UsedByGeneratedCode
public abstract class NodeCodec<T extends @Nullable Object> implements Codec<T> {
  NodeCodec() {}

  /** Returns the codec itself, or an adapter if it is a user's own. */
  @UsedByGeneratedCode
  public static <T extends @Nullable Object> NodeCodec<T> from(Codec<T> codec) {
    return codec instanceof NodeCodec<T> own ? own : Adapters.foreign(codec);
  }

  /** Reads a node, which may be null or missing. */
  @UsedByGeneratedCode
  public abstract @Nullable T read(@Nullable Node json, Trail trail);

  /** Writes a value that is not null. */
  abstract @Nullable Node write(T value, Trail trail);

  void writeNull(Trail trail) {
    trail.fail("must not be null");
  }

  /** Writes a value that may be null. */
  @UsedByGeneratedCode
  public final @Nullable Node writeAny(@Nullable T value, Trail trail) {
    if (value == null) {
      writeNull(trail);
      return null;
    }
    return write(value, trail);
  }

  @Override
  public final JsonValue encode(T value) {
    Trail trail = new Trail();
    Node json = writeAny(value, trail);
    trail.throwIfFailed();
    return JsonValue.fromJs(json);
  }

  @Override
  @SuppressWarnings("NullAway") // With no violation, null comes only from a nullable codec.
  public final T decode(JsonValue json) {
    Trail trail = new Trail();
    T value = read((Node) json.toJs(), trail);
    trail.throwIfFailed();
    return value;
  }

  /** Reads a field of any name. The result is of use only if the trail did not grow. */
  @SuppressWarnings("NullAway")
  @UsedByGeneratedCode
  public final T readField(Node object, String name, Trail trail) {
    T value = read(Nodes.get(object, name), trail);
    trail.at(name);
    return value;
  }

  /** Writes a field of any name. */
  @UsedByGeneratedCode
  public final void writeField(Node object, String name, @Nullable T value, Trail trail) {
    Nodes.put(object, name, writeAny(value, trail));
    trail.at(name);
  }
}
