/** Measures scripts, explains their weight and holds them to budgets. */
@NullMarked
package dev.samovar.maven.internal.size;

import org.jspecify.annotations.NullMarked;
