/** An extension that puts storage through its contract. The same code also runs on the JVM. */
@NullMarked
package dev.samovar.tests.storage;

import org.jspecify.annotations.NullMarked;
