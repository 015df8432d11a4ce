package dev.samovar.entry;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Turns off build checks for a method, constructor or class, for the lambdas and classes inside it,
 * and for what is reached only through it. Use it where the code finds out at run time what the
 * build cannot know.
 */
@Documented
@Retention(RetentionPolicy.CLASS)
@Target({ElementType.TYPE, ElementType.METHOD, ElementType.CONSTRUCTOR})
public @interface SuppressCheck {
  /** The checks to turn off. */
  Check[] value();
}
