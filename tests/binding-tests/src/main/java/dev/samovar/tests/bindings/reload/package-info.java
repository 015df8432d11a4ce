/** A content script that outlives its extension. */
@NullMarked
package dev.samovar.tests.bindings.reload;

import org.jspecify.annotations.NullMarked;
