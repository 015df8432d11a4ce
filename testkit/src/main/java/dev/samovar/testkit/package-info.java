/**
 * JUnit 5 fixtures for extensions. {@link dev.samovar.testkit.BrowserTest} loads the built
 * extension into a real browser.
 */
@NullMarked
package dev.samovar.testkit;

import org.jspecify.annotations.NullMarked;
