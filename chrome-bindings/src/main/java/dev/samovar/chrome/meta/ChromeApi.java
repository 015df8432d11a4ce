package dev.samovar.chrome.meta;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * States what a method needs from Chrome. The Maven plugin checks every reachable method that
 * carries this against the manifest and the entry point's context.
 *
 * <p>Each annotation is complete: it repeats what the member inherits from its namespace. A library
 * that reaches Chrome without the bindings can put it on its own methods to get the same checks.
 */
@Documented
@Retention(RetentionPolicy.CLASS)
@Target(ElementType.METHOD)
public @interface ChromeApi {
  /** The name under {@code chrome}, such as {@code tabs.query}. */
  String value();

  /** The first Chrome version that has it, or 0 when every Manifest V3 version does. */
  int since() default 0;

  /** The permissions that unlock it. Any one is enough; empty when none is needed. */
  String[] permissions() default {};

  /** The manifest keys that unlock it. Any one is enough; empty when none is needed. */
  String[] manifestKeys() default {};

  /** Where it exists; empty when every context has it. */
  Context[] contexts() default {Context.WORKER, Context.PAGE, Context.DEVTOOLS};

  /** The operating systems that have it, such as {@code chromeos}; empty when all do. */
  String[] platforms() default {};

  /** The most stable release channel that has it. */
  String channel() default "stable";
}
