package dev.samovar.codec;

import dev.samovar.codec.internal.Adapters;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Converts between a Java type and plain JSON, validating in both directions.
 *
 * <p>{@link Json} generates codecs and {@link Codecs} has those for the JDK's types. For any other
 * type, {@link #convert} an existing codec or implement {@link #encode} and {@link #decode}.
 *
 * @param <T> the Java type
 */
public interface Codec<T extends @Nullable Object> {
  /**
   * Returns the JSON form of a value.
   *
   * @throws ValidationException if the value breaks a constraint or would not come back unchanged
   */
  JsonValue encode(T value);

  /**
   * Returns the value that some JSON stands for.
   *
   * @throws ValidationException with every violation, if the JSON is not a valid value
   */
  T decode(JsonValue json);

  /**
   * Encodes a value as compact JSON text.
   *
   * @throws ValidationException as {@link #encode} does
   */
  default String stringify(T value) {
    return encode(value).toString();
  }

  /**
   * Decodes JSON text.
   *
   * @throws ValidationException if the text is not JSON, or as {@link #decode} does
   */
  default T parse(String text) {
    return decode(JsonValue.parse(text));
  }

  /** Returns what {@link #encode} would refuse in a value: nothing if it is valid. */
  default List<Violation> validate(T value) {
    try {
      encode(value);
      return List.of();
    } catch (ValidationException e) {
      return e.violations();
    }
  }

  /**
   * Returns a codec for another type that has this codec's JSON form. An exception from either
   * function becomes a violation with the exception's message.
   *
   * @param decoder makes the new type from this one
   * @param encoder the reverse
   */
  default <R> Codec<R> convert(
      Function<? super T, ? extends R> decoder, Function<? super R, ? extends T> encoder) {
    return Adapters.converted(this, decoder, encoder);
  }
}
