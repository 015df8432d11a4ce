/** The samples of {@code bindings.md}. */
@NullMarked
package dev.samovar.docs.bindings;

import org.jspecify.annotations.NullMarked;
