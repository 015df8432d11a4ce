package dev.samovar.messaging;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Marks an interface whose methods can be called from another context. For {@code Library} the
 * processor writes {@code LibraryRpc}:
 *
 * <pre>{@code
 * LibraryRpc.serve(new StoredLibrary());    // in the worker's main, before any await
 * Library library = LibraryRpc.inWorker();  // anywhere
 * Resource saved = library.save(page);      // suspends
 * }</pre>
 *
 * <p>Parameters and results are types that have a codec, and may carry constraints. A method may
 * also take one {@link Progress} and one {@link Cancellation}. A declared exception reaches the
 * caller as its own type; every other failure is a {@link MessagingException}.
 *
 * @see From
 * @see Idempotent
 * @see Deadline
 */
@Documented
@Retention(RetentionPolicy.CLASS)
@Target(ElementType.TYPE)
public @interface Service {
  /** The service's name in messages. By default it is the interface's simple name. */
  String value() default "";
}
