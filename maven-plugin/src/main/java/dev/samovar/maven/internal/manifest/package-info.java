/** Reads, merges and validates the manifest and the files that it names. */
@NullMarked
package dev.samovar.maven.internal.manifest;

import org.jspecify.annotations.NullMarked;
