/** Compiles one entry point to one script with TeaVM, reusing what has not changed. */
@NullMarked
package dev.samovar.maven.internal.compile;

import org.jspecify.annotations.NullMarked;
