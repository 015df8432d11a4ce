package dev.samovar.entry;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Marks the class whose {@code main} runs when a page of the extension calls {@link Scripts#load}.
 * It is a program of its own: it shares the page's DOM, but no Java objects or static fields.
 */
@Documented
@Retention(RetentionPolicy.CLASS)
@Target(ElementType.TYPE)
public @interface OnDemandScript {
  /**
   * The file name without its ending. By default {@code ReaderView} becomes {@code reader-view}.
   */
  String name() default "";
}
