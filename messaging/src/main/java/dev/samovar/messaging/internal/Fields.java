package dev.samovar.messaging.internal;

import dev.samovar.codec.Codec;
import dev.samovar.codec.JsonValue;
import dev.samovar.codec.ValidationException;
import dev.samovar.codec.Violation;
import dev.samovar.codec.internal.Node;
import dev.samovar.codec.internal.Nodes;
import dev.samovar.codec.internal.UsedByGeneratedCode;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Reads and writes the named values of one JSON object, and gathers the violations of all. */
@UsedByGeneratedCode
public final class Fields {
  static final int MAX_VIOLATIONS = 100;

  private final Node object;
  private final Node violations = Nodes.newArray();
  private @Nullable Node error;

  @UsedByGeneratedCode
  public Fields() {
    this(null);
  }

  /** Works on the given object, or on an empty one if that is anything else. */
  Fields(@Nullable Node source) {
    object = source != null && Nodes.isObject(source) ? source : Nodes.newObject();
  }

  Node object() {
    return object;
  }

  /** Returns the wire error that lists the violations so far, or null if there are none. */
  @Nullable Node error() {
    return error;
  }

  /** Decodes one value. If it is invalid, this returns null and {@link #error} says why. */
  @SuppressWarnings("NullAway")
  public <T extends @Nullable Object> T read(String name, Codec<T> codec) {
    try {
      return codec.decode(JsonValue.fromJs(Nodes.get(object, name)));
    } catch (ValidationException e) {
      record(name, e.violations());
      return null;
    }
  }

  /** Encodes one value. If it is invalid, it is left out and {@link #error} says why. */
  @UsedByGeneratedCode
  public <T extends @Nullable Object> Fields write(String name, Codec<T> codec, @Nullable T value) {
    try {
      Nodes.put(object, name, encode(codec, value));
    } catch (ValidationException e) {
      record(name, e.violations());
    }
    return this;
  }

  @SuppressWarnings("NullAway") // The codec decides whether null is a value.
  static <T extends @Nullable Object> @Nullable Node encode(Codec<T> codec, @Nullable T value) {
    return (Node) codec.encode(value).toJs();
  }

  private void record(String name, List<Violation> found) {
    error = Wire.error(Wire.INVALID);
    Nodes.put(error, "violations", violations);
    for (int i = 0; i < found.size() && Nodes.length(violations) < MAX_VIOLATIONS; i++) {
      Violation violation = found.get(i);
      String path = violation.path();
      String separator = path.isEmpty() || path.charAt(0) == '[' ? "" : ".";
      Node entry = Wire.put(Nodes.newObject(), "path", name + separator + path);
      Nodes.add(violations, Wire.put(entry, "message", violation.message()));
    }
  }
}
