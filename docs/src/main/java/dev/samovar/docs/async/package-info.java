/** The samples of async.md. */
@NullMarked
package dev.samovar.docs.async;

import org.jspecify.annotations.NullMarked;
