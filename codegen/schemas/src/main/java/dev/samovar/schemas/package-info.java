/**
 * Generates the Chrome bindings from a folder of schemas. Start at {@link
 * dev.samovar.schemas.Generator}.
 */
@NullMarked
package dev.samovar.schemas;

import org.jspecify.annotations.NullMarked;
