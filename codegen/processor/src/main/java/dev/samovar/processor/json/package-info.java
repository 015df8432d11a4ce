/** Turns {@code @Json} types into codecs and JSON Schemas. Only javac calls this: it is not API. */
@NullMarked
package dev.samovar.processor.json;

import org.jspecify.annotations.NullMarked;
