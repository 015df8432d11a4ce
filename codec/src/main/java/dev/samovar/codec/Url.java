package dev.samovar.codec;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * The string must be an absolute URL with an allowed scheme and no white space or control
 * characters. The schemes {@code http}, {@code https}, {@code ws}, {@code wss} and {@code ftp} also
 * need {@code //} and a host. The default keeps {@code javascript:} and {@code data:} out of links.
 */
@Documented
@Retention(RetentionPolicy.CLASS)
@Target({ElementType.FIELD, ElementType.PARAMETER, ElementType.METHOD, ElementType.TYPE_USE})
public @interface Url {
  /** The allowed schemes, without the colon. They match in either case. */
  String[] schemes() default {"http", "https"};

  /** Replaces the violation's message, unless empty. */
  String message() default "";
}
