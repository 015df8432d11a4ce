package dev.samovar.messaging;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Sets how long a call may take, in place of the default of 60 seconds. After that the caller gets
 * a {@link CallTimeoutException} and the handler's {@link Cancellation} is cancelled. A handler
 * that runs on does not keep the worker awake or count among the calls in flight. On an interface
 * it applies to each of its methods that has no {@code @Deadline} of its own.
 */
@Documented
@Retention(RetentionPolicy.CLASS)
@Target({ElementType.METHOD, ElementType.TYPE})
public @interface Deadline {
  /** The time allowed, in milliseconds. */
  int millis();
}
