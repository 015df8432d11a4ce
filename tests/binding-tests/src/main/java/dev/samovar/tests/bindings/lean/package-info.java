/** The smallest useful worker, for its size. */
@NullMarked
package dev.samovar.tests.bindings.lean;

import org.jspecify.annotations.NullMarked;
