package dev.samovar.entry;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Marks the class whose {@code main} runs in a web page when {@code chrome.scripting} injects or
 * registers its {@link Scripts#file}. Each injection runs it afresh.
 */
@Documented
@Retention(RetentionPolicy.CLASS)
@Target(ElementType.TYPE)
public @interface InjectedScript {
  /**
   * The file name without its ending. By default {@code ReaderView} becomes {@code reader-view}.
   */
  String name() default "";

  /** The JavaScript world that it runs in. */
  World world() default World.ISOLATED;
}
