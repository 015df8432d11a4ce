package dev.samovar.messaging;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Opens a method to more callers than the extension's own pages and worker, which may always call.
 * On an interface it applies to each of its methods that has no {@code @From} of its own.
 */
@Documented
@Retention(RetentionPolicy.CLASS)
@Target({ElementType.METHOD, ElementType.TYPE})
public @interface From {
  /**
   * The kinds of caller to let in, which in practice is {@link Caller#CONTENT_SCRIPT}. Other
   * extensions and web pages are let in only by {@link #extensions} and {@link #origins}.
   */
  Caller[] value() default {};

  /** The ids of other extensions that may call. */
  String[] extensions() default {};

  /**
   * The origins of web pages that may call, such as {@code https://example.com}. The host may start
   * with {@code *.} for it and its subdomains, and the port may be {@code *}. The manifest's {@code
   * externally_connectable} must match them too.
   */
  String[] origins() default {};
}
