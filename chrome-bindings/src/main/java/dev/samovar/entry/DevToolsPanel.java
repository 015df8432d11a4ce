package dev.samovar.entry;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Marks the class whose {@code main} is a page shown inside DevTools. The {@link DevToolsPage} adds
 * it as a panel or sidebar, giving Chrome its {@link Scripts#page}.
 */
@Documented
@Retention(RetentionPolicy.CLASS)
@Target(ElementType.TYPE)
public @interface DevToolsPanel {
  /**
   * The file name without its ending. By default {@code ReaderView} becomes {@code reader-view}.
   */
  String name() default "";
}
