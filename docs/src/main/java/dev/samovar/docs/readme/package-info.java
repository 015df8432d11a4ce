/** The README's example, which "Coming from TypeScript" quotes too. */
@NullMarked
package dev.samovar.docs.readme;

import org.jspecify.annotations.NullMarked;
