package dev.samovar.testkit;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Inherited;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;
import org.junit.jupiter.api.extension.ExtendWith;

/**
 * Gives the tests of a class the built extension in a real browser, as a {@link LoadedExtension}
 * parameter.
 *
 * <p>An uncaught error in any context fails the test. A test that fails leaves screenshots, a
 * Playwright trace and the consoles in {@code target/samovar-failures}. The browser reaches only
 * this machine. Name the class {@code …IT}, so that Failsafe runs it after the extension is built.
 */
@Documented
@Inherited
@Retention(RetentionPolicy.RUNTIME)
@Target(ElementType.TYPE)
@ExtendWith(BrowserTestExtension.class)
public @interface BrowserTest {
  /** The unpacked extension, relative to the module's folder. */
  String extension() default "target/extension";

  /** More unpacked extensions to load; see {@link LoadedExtension#others()}. */
  String[] otherExtensions() default {};

  /**
   * The language that picks among {@code _locales}, such as {@code de} or {@code pt-BR}. On macOS
   * Chrome follows the system instead.
   */
  String language() default "en-US";

  /** More arguments for the browser, such as {@code --force-dark-mode}. */
  String[] browserArguments() default {};

  /** Host names that lead to this machine, as those under {@code .test} always do. */
  String[] hosts() default {};

  /**
   * Whether all tests of the class use one browser. That is faster, but what one test stores the
   * next one finds. The pages that a test opened are closed after it.
   */
  boolean sharedBrowser() default false;

  /**
   * Whether Chrome may stop the worker after 30 idle seconds, as it does for users. It never stops
   * one that has a debugger, so none is attached, and only errors are kept of the worker's console.
   */
  boolean idleShutdown() default false;
}
