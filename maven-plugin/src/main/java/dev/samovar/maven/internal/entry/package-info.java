/** Finds the entry points among the project's classes. */
@NullMarked
package dev.samovar.maven.internal.entry;

import org.jspecify.annotations.NullMarked;
