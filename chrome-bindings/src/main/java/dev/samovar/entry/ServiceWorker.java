package dev.samovar.entry;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Marks the class whose {@code main} is the extension's service worker, {@code worker.js}.
 *
 * <p>Chrome stops an idle worker and runs {@code main} again for the next event. Add listeners
 * before the first {@code await}, or that event is missed.
 */
@Documented
@Retention(RetentionPolicy.CLASS)
@Target(ElementType.TYPE)
public @interface ServiceWorker {}
