package dev.samovar.entry;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Marks the class whose {@code main} is a Web Worker, which has neither the DOM nor the Chrome API.
 * A page starts it by its {@link Scripts#url}.
 */
@Documented
@Retention(RetentionPolicy.CLASS)
@Target(ElementType.TYPE)
public @interface WebWorker {
  /**
   * The file name without its ending. By default {@code ReaderView} becomes {@code reader-view}.
   */
  String name() default "";
}
