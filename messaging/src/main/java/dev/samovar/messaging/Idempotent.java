package dev.samovar.messaging;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Promises that running a method twice does no harm. A call to it that is cut off, as when Chrome
 * stops the worker, is sent again: up to four more times, within its deadline. Without this the
 * caller gets a {@link ConnectionLostException}, and the call never runs twice.
 */
@Documented
@Retention(RetentionPolicy.CLASS)
@Target(ElementType.METHOD)
public @interface Idempotent {}
