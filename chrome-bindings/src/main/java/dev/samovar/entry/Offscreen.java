package dev.samovar.entry;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Marks the class whose {@code main} is an offscreen document. Create it with {@code
 * chrome.offscreen}, giving Chrome its {@link Scripts#page}.
 */
@Documented
@Retention(RetentionPolicy.CLASS)
@Target(ElementType.TYPE)
public @interface Offscreen {
  /**
   * The file name without its ending. By default {@code ReaderView} becomes {@code reader-view}.
   */
  String name() default "";
}
