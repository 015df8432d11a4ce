/** An extension that frees the memory of idle tabs. */
@NullMarked
package dev.samovar.suspender;

import org.jspecify.annotations.NullMarked;
