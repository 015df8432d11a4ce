/** Errors and warnings, each with its place. */
@NullMarked
package dev.samovar.maven.internal.problem;

import org.jspecify.annotations.NullMarked;
