package dev.samovar.codec.internal;

import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * On a generated codec: its type's own part of a JSON Schema, for the processor to read when it
 * compiles another module. It cannot work that out again there, because before JDK 22 javac hides
 * the type annotations of compiled classes, {@code @Nullable} among them.
 */
@Retention(RetentionPolicy.CLASS)
@Target(ElementType.TYPE)
@UsedByGeneratedCode
public @interface SchemaTemplate {
  /** JSON text, in pieces that each fit a class file's constant. */
  @UsedByGeneratedCode
  String[] value();
}
