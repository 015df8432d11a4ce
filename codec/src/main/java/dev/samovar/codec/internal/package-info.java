/**
 * What generated codecs are built from. Not for hand-written code: only what is marked {@link
 * dev.samovar.codec.internal.UsedByGeneratedCode} stays the same from release to release.
 */
@NullMarked
package dev.samovar.codec.internal;

import org.jspecify.annotations.NullMarked;
