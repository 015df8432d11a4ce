package dev.samovar.entry;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/** Marks the class whose {@code main} runs in the web pages that it matches. */
@Documented
@Retention(RetentionPolicy.CLASS)
@Target(ElementType.TYPE)
public @interface ContentScript {
  /** Match patterns of the pages to run in, such as <code>https://example.com/&#42;</code>. */
  String[] matches();

  /** Match patterns of pages to leave out. */
  String[] excludeMatches() default {};

  /** Globs, one of which the URL must also match. */
  String[] includeGlobs() default {};

  /** Globs of URLs to leave out. */
  String[] excludeGlobs() default {};

  /** When it runs. */
  RunAt runAt() default RunAt.DOCUMENT_IDLE;

  /** Whether it runs in every matching frame, rather than in the top one alone. */
  boolean allFrames() default false;

  /** Whether it runs in {@code about:blank} frames that a matching page made. */
  boolean matchAboutBlank() default false;

  /**
   * Whether it runs in {@code about:}, {@code data:} and {@code blob:} frames of a matching origin.
   */
  boolean matchOriginAsFallback() default false;

  /** Style sheets to add to the page, as paths in the extension folder. */
  String[] css() default {};

  /** The JavaScript world that it runs in. */
  World world() default World.ISOLATED;

  /**
   * The file name without its ending. By default {@code ReaderView} becomes {@code reader-view}.
   */
  String name() default "";
}
