/**
 * Compiles entry points to scripts, reusing what has not changed. Nothing here touches TeaVM: that
 * happens behind {@link dev.samovar.maven.internal.compile.EntryCompiler}, in other class loaders.
 */
@NullMarked
package dev.samovar.maven.internal.compile;

import org.jspecify.annotations.NullMarked;
