package dev.samovar.codec;

import dev.samovar.codec.internal.FixedList;
import dev.samovar.codec.internal.Node;
import dev.samovar.codec.internal.Nodes;
import dev.samovar.codec.internal.Scalars;
import dev.samovar.codec.internal.Trail;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.teavm.jso.JSObject;

/**
 * An immutable JSON value. In the browser it is a handle on the JavaScript value itself, so nothing
 * is converted on the way to or from Chrome. Numbers are doubles, as in JavaScript.
 *
 * <p>{@code get} never fails, so a path can be followed in one go: {@code
 * reply.get("choices").get(0).get("text").asString()}. The {@code as} methods throw {@link
 * ValidationException} for a value of another kind.
 */
public final class JsonValue {
  /** JSON's {@code null}. */
  public static final JsonValue NULL = new JsonValue(null);

  private final @Nullable Node node;

  private JsonValue(@Nullable Node node) {
    this.node = node;
  }

  /** Returns a string, or {@link #NULL} for {@code null}. */
  public static JsonValue of(@Nullable String value) {
    return new JsonValue(value == null ? null : Nodes.ofString(value));
  }

  /** Returns {@code true} or {@code false}. */
  public static JsonValue of(boolean value) {
    return new JsonValue(Nodes.ofBoolean(value));
  }

  /** Returns a number. */
  public static JsonValue of(int value) {
    return new JsonValue(Nodes.ofNumber(value));
  }

  /**
   * Returns a number.
   *
   * @throws ValidationException if its magnitude is 2<sup>53</sup> or more
   */
  public static JsonValue of(long value) {
    return Codecs.LONG.encode(value);
  }

  /**
   * Returns a number. JSON has one zero, so {@code -0.0} gives {@code 0}.
   *
   * @throws ValidationException for NaN or an infinity
   */
  public static JsonValue of(double value) {
    Node node = Nodes.ofNumber(value == 0 ? 0 : value);
    if (!Nodes.isFinite(node)) {
      throw mismatch("a finite number", node);
    }
    return new JsonValue(node);
  }

  /** Returns an array. */
  public static JsonValue array(JsonValue... elements) {
    Node array = Nodes.newArray();
    for (JsonValue element : elements) {
      Nodes.add(array, element.node);
    }
    return new JsonValue(array);
  }

  /** Returns an array. */
  public static JsonValue array(Iterable<JsonValue> elements) {
    Node array = Nodes.newArray();
    for (JsonValue element : elements) {
      Nodes.add(array, element.node);
    }
    return new JsonValue(array);
  }

  /** Starts an object: {@code JsonValue.object().put("n", 1).build()}. */
  public static Builder object() {
    return new Builder();
  }

  /**
   * Parses JSON text as {@code JSON.parse} does, after skipping a byte order mark.
   *
   * @throws ValidationException if the text is not JSON
   */
  public static JsonValue parse(String text) {
    return new JsonValue(Nodes.parse(text));
  }

  /**
   * Takes a JavaScript value as it is, with no copy or check; {@code undefined} gives {@link
   * #NULL}. Nothing may change the value afterwards.
   */
  public static JsonValue fromJs(@Nullable JSObject value) {
    Node node = (Node) value;
    return new JsonValue(Nodes.isNullish(node) ? null : node);
  }

  /** Returns the JavaScript value itself, which must not be changed. On the JVM it is opaque. */
  public @Nullable JSObject toJs() {
    return node;
  }

  /** Whether this is {@code null}. */
  public boolean isNull() {
    return node == null;
  }

  /** Whether this is {@code true} or {@code false}. */
  public boolean isBoolean() {
    return Nodes.isBoolean(node);
  }

  /** Whether this is a number. */
  public boolean isNumber() {
    return Nodes.isFinite(node);
  }

  /** Whether this is a string. */
  public boolean isString() {
    return Nodes.isString(node);
  }

  /** Whether this is an array. */
  public boolean isArray() {
    return Nodes.isArray(node);
  }

  /** Whether this is an object. */
  public boolean isObject() {
    return Nodes.isObject(node);
  }

  /** Returns this boolean. */
  public boolean asBoolean() {
    require(isBoolean(), "true or false");
    return Nodes.booleanValue(node);
  }

  /** Returns this number, which must be whole and fit an {@code int}. */
  public int asInt() {
    require(Nodes.isInt(node), Scalars.AN_INT);
    return (int) Nodes.numberValue(node);
  }

  /** Returns this number, which must be whole and less than 2<sup>53</sup> in magnitude. */
  public long asLong() {
    return Codecs.LONG.decode(this);
  }

  /** Returns this number. */
  public double asDouble() {
    require(isNumber(), "a finite number");
    return Nodes.numberValue(node);
  }

  /** Returns this string's text. For JSON text, see {@link #toString}. */
  public String asString() {
    require(isString(), "a string");
    return Nodes.stringValue(node);
  }

  /** Returns this array's elements, unmodifiable. */
  public List<JsonValue> asList() {
    require(isArray(), "an array");
    Object[] elements = new Object[Nodes.length(node)];
    for (int i = 0; i < elements.length; i++) {
      elements[i] = fromJs(Nodes.at(node, i));
    }
    return new FixedList<>(elements);
  }

  /** Returns this object's field, or {@link #NULL} if there is none or this is not an object. */
  public JsonValue get(String key) {
    return fromJs(isObject() ? Nodes.get(node, key) : null);
  }

  /** Returns this array's element, or {@link #NULL} if there is none or this is not an array. */
  public JsonValue get(int index) {
    return fromJs(
        isArray() && index >= 0 && index < Nodes.length(node) ? Nodes.at(node, index) : null);
  }

  /** Whether this is an object with the field, even one that is {@code null}. */
  public boolean has(String key) {
    return isObject() && !Nodes.isMissing(Nodes.get(node, key));
  }

  /** Returns this object's keys in JavaScript's order, or none if this is not an object. */
  public List<String> keys() {
    Node keys = isObject() ? Nodes.keys(node) : Nodes.newArray();
    Object[] names = new Object[Nodes.length(keys)];
    for (int i = 0; i < names.length; i++) {
      names[i] = Nodes.stringValue(Nodes.at(keys, i));
    }
    return new FixedList<>(names);
  }

  /** Returns the number of this array's elements or this object's fields, and otherwise 0. */
  public int size() {
    return isArray() ? Nodes.length(node) : isObject() ? Nodes.length(Nodes.keys(node)) : 0;
  }

  /** Starts an object with this object's fields. */
  public Builder toBuilder() {
    require(isObject(), "an object");
    Builder builder = new Builder();
    builder.fields = Nodes.copy(node);
    return builder;
  }

  /** Compares by content. The order of an object's fields does not count. */
  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof JsonValue that && Nodes.equal(node, that.node);
  }

  @Override
  public int hashCode() {
    return Nodes.hash(node);
  }

  /** Returns compact JSON text, as {@code JSON.stringify} writes it. */
  @Override
  public String toString() {
    return Nodes.stringify(node, 0);
  }

  /** Returns JSON text on several lines, indented by two spaces. */
  public String toPrettyString() {
    return Nodes.stringify(node, 2);
  }

  private void require(boolean met, String expected) {
    if (!met) {
      throw mismatch(expected, node);
    }
  }

  private static ValidationException mismatch(String expected, @Nullable Node node) {
    return new ValidationException("", Trail.mismatch(expected, node));
  }

  /** Builds an object. Each {@code put} takes what the matching {@code JsonValue.of} takes. */
  public static final class Builder {
    private Node fields = Nodes.newObject();

    private Builder() {}

    /** Sets a field. */
    public Builder put(String key, JsonValue value) {
      Nodes.put(fields, key, value.node);
      return this;
    }

    /** Sets a field. */
    public Builder put(String key, @Nullable String value) {
      return put(key, of(value));
    }

    /** Sets a field. */
    public Builder put(String key, boolean value) {
      return put(key, of(value));
    }

    /** Sets a field. */
    public Builder put(String key, int value) {
      return put(key, of(value));
    }

    /** Sets a field. */
    public Builder put(String key, long value) {
      return put(key, of(value));
    }

    /** Sets a field. */
    public Builder put(String key, double value) {
      return put(key, of(value));
    }

    /** Removes a field, if it is there. */
    public Builder remove(String key) {
      Nodes.remove(fields, key);
      return this;
    }

    /** Returns the object. Later changes to this builder do not affect it. */
    public JsonValue build() {
      return new JsonValue(Nodes.copy(fields));
    }
  }
}
