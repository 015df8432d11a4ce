package dev.samovar.messaging.internal;

import dev.samovar.codec.Codec;
import dev.samovar.codec.JsonValue;
import dev.samovar.codec.ValidationException;
import dev.samovar.codec.Violation;
import dev.samovar.codec.internal.Node;
import dev.samovar.codec.internal.Nodes;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Reads and writes the named values of one JSON object, and gathers the violations of all. */
public final class Fields {
  static final int MAX_VIOLATIONS = 100;

  final Node object;

  /** The error to answer with, or null while all is valid. */
  @Nullable Node invalid;

  private final Node violations = Nodes.newArray();

  public Fields() {
    this(null);
  }

  Fields(@Nullable Node source) {
    object = source != null && Nodes.isObject(source) ? source : Nodes.newObject();
  }

  /** Decodes one value. The result means nothing if it was invalid. */
  @SuppressWarnings("NullAway")
  public <T extends @Nullable Object> T read(String name, Codec<T> codec) {
    try {
      return codec.decode(JsonValue.fromJs(Nodes.get(object, name)));
    } catch (ValidationException e) {
      record(name, e.violations());
      return null;
    }
  }

  /** Encodes one value. */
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
    invalid = Wire.error(Wire.INVALID);
    Nodes.put(invalid, "violations", violations);
    for (int i = 0; i < found.size() && Nodes.length(violations) < MAX_VIOLATIONS; i++) {
      Violation violation = found.get(i);
      String path = violation.path();
      String step = path.isEmpty() || path.charAt(0) == '[' ? "" : ".";
      Node entry = Wire.put(Nodes.newObject(), "path", name + step + path);
      Nodes.add(violations, Wire.put(entry, "message", violation.message()));
    }
  }
}
