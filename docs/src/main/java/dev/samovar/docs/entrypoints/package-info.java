/** The samples of the pages on entry points and the build. */
@NullMarked
package dev.samovar.docs.entrypoints;

import org.jspecify.annotations.NullMarked;
