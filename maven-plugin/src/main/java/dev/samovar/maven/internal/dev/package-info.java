/** The dev goal's loop: watch, rebuild, reload. */
@NullMarked
package dev.samovar.maven.internal.dev;

import org.jspecify.annotations.NullMarked;
