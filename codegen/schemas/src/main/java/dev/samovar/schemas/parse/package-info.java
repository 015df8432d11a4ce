/** Reads schemas in Chromium's JSON format into the model. */
@NullMarked
package dev.samovar.schemas.parse;

import org.jspecify.annotations.NullMarked;
