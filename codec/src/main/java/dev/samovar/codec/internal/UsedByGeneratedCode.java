package dev.samovar.codec.internal;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Marks an internal type or member that generated codecs or service stubs link to.
 *
 * <p>Users' jars contain the code that an earlier release generated, and that code runs against
 * today's library. So what has this mark keeps its name, signature and meaning, as public API does,
 * and is listed in the signature files that the build checks. It is still not for hand-written
 * code.
 *
 * <p>On a type, the mark keeps the type itself. Each member that generated code calls or overrides
 * has a mark of its own, and the other members may change. The mark never reaches a bundle.
 */
@Documented
@Retention(RetentionPolicy.CLASS)
@Target({ElementType.TYPE, ElementType.CONSTRUCTOR, ElementType.METHOD, ElementType.FIELD})
public @interface UsedByGeneratedCode {}
