package dev.samovar.codec;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Generates a codec and a JSON Schema for a record, an enum or a sealed interface of records.
 *
 * <p>For {@code Page} the processor writes {@code PageCodec}, with {@code INSTANCE} and {@code
 * schema()}. A nested {@code Outer.Page} gets {@code Outer_PageCodec}, and a generic {@code Box<T>}
 * gets {@code BoxCodec.of(codecForT)}. Components may carry Jakarta Validation's constraints,
 * {@link Url} and {@code @Nullable}, on type arguments too. Constraints also count on a record's
 * getters and on the methods of its interfaces, and the compiler reports each one that is not
 * checked.
 */
@Documented
@Retention(RetentionPolicy.CLASS)
@Target(ElementType.TYPE)
public @interface Json {
  /**
   * Whether an unknown field is a violation; otherwise it is ignored. On a sealed interface it
   * holds for those of its records that have no {@code @Json} of their own.
   */
  boolean strict() default false;

  /** For a sealed interface, the field that says which record a value is. */
  String tag() default "type";

  /** The name in JSON of a component, an enum constant, or a record within a sealed interface. */
  @Documented
  @Retention(RetentionPolicy.CLASS)
  @Target({ElementType.RECORD_COMPONENT, ElementType.FIELD, ElementType.TYPE})
  @interface Name {
    /** The name to use in place of the Java one. */
    String value();
  }

  /** The value of a component whose field is absent. It is checked at compile time. */
  @Documented
  @Retention(RetentionPolicy.CLASS)
  @Target(ElementType.RECORD_COMPONENT)
  @interface Default {
    /**
     * JSON text, such as {@code "25"} or {@code "[]"}. For a type that is a string in JSON, enums
     * included, it is the string itself, without quotes.
     */
    String value();
  }

  /** A description for the JSON Schema, where a person or a language model will read it. */
  @Documented
  @Retention(RetentionPolicy.CLASS)
  @Target({ElementType.RECORD_COMPONENT, ElementType.TYPE})
  @interface Description {
    /** The text. */
    String value();
  }

  /** Uses your own codec: for one use of a type, or, on a class, wherever the class is used. */
  @Documented
  @Retention(RetentionPolicy.CLASS)
  @Target({
    ElementType.TYPE,
    ElementType.TYPE_USE,
    ElementType.FIELD,
    ElementType.PARAMETER,
    ElementType.METHOD
  })
  @interface With {
    /**
     * A class with a static {@link Codec} field named {@code INSTANCE}, or one that implements
     * {@code Codec} and has a constructor without parameters.
     */
    Class<?> value();

    /** The JSON Schema of what the codec accepts. The default allows anything. */
    String schema() default "{}";
  }
}
