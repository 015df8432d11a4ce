/**
 * {@code chrome.storage} in memory, for unit tests on the JVM. Start at {@link
 * dev.samovar.testkit.storage.InMemoryStorage}.
 */
@NullMarked
package dev.samovar.testkit.storage;

import org.jspecify.annotations.NullMarked;
