package dev.samovar.testkit;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Inherited;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;
import org.junit.jupiter.api.extension.ExtendWith;

/**
 * Lets the tests of a class use storage, messaging and {@code Async} on the JVM, with no browser.
 * Each test starts with empty storage, no services and a clock that stands still.
 *
 * <p>A test, its {@code @BeforeEach} methods and its constructor may take a {@link TestClock}, an
 * {@link dev.samovar.testkit.storage.InMemoryStorage} or an {@link
 * dev.samovar.testkit.messaging.InMemoryMessaging}. An exception that escapes a fibre, and a failed
 * promise that nothing awaited, fail the test. All of this belongs to the test's own thread.
 */
@Documented
@Inherited
@Retention(RetentionPolicy.RUNTIME)
@Target(ElementType.TYPE)
@ExtendWith(InMemoryFixture.class)
public @interface InMemoryExtension {}
