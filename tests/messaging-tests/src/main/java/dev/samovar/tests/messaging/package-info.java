/** An extension whose every context serves, calls and publishes on a test's command. */
@NullMarked
package dev.samovar.tests.messaging;

import org.jspecify.annotations.NullMarked;
