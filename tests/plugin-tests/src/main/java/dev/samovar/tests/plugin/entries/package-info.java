/** An extension with every kind of entry point. */
@NullMarked
package dev.samovar.tests.plugin.entries;

import org.jspecify.annotations.NullMarked;
