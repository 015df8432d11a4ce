/**
 * Steps between parsing and writing, each of which changes the model or learns one thing about it.
 */
@NullMarked
package dev.samovar.schemas.pass;

import org.jspecify.annotations.NullMarked;
