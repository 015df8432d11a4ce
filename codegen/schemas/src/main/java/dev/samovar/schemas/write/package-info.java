/** Turns the model into Java source files. */
@NullMarked
package dev.samovar.schemas.write;

import org.jspecify.annotations.NullMarked;
