/** Scenarios for the core that run alike on the JVM and in Chromium. */
@NullMarked
package dev.samovar.tests.core;

import org.jspecify.annotations.NullMarked;
