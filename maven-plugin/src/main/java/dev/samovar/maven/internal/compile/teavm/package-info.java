/**
 * Runs TeaVM on one entry point. Each compiler has its own copy of these classes, and of all that
 * they use from TeaVM and Closure Compiler, and runs one compilation at a time.
 */
@NullMarked
package dev.samovar.maven.internal.compile.teavm;

import org.jspecify.annotations.NullMarked;
