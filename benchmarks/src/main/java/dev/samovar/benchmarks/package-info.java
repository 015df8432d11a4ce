/** The benchmark's extension, written with Samovar. Its rivals are in {@code src/rivals}. */
@NullMarked
package dev.samovar.benchmarks;

import org.jspecify.annotations.NullMarked;
