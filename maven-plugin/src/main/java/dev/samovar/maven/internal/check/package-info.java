/** Finds what reachable code needs, and checks it against the manifest and context. */
@NullMarked
package dev.samovar.maven.internal.check;

import org.jspecify.annotations.NullMarked;
