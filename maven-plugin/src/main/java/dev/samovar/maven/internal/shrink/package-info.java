/**
 * Rewrites the script that TeaVM wrote, with its readable names, into the smallest one that behaves
 * the same. {@link dev.samovar.maven.internal.shrink.Shrinker} lists the passes.
 */
@NullMarked
package dev.samovar.maven.internal.shrink;

import org.jspecify.annotations.NullMarked;
