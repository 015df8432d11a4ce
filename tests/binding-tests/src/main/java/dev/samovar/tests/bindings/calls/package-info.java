/** An extension that calls Chrome from Java in every context, and checks what comes back. */
@NullMarked
package dev.samovar.tests.bindings.calls;

import org.jspecify.annotations.NullMarked;
