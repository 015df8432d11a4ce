/** Generates typed message keys from the default locale. */
@NullMarked
package dev.samovar.maven.internal.messages;

import org.jspecify.annotations.NullMarked;
