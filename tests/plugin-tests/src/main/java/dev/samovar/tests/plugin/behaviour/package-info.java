/** Programs that must print the same in the browser as on the JVM, however they are shrunk. */
@NullMarked
package dev.samovar.tests.plugin.behaviour;

import org.jspecify.annotations.NullMarked;
