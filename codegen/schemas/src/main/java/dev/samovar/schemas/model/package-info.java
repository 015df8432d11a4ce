/** Chrome's API as the generator understands it, free of JSON and of Java. */
@NullMarked
package dev.samovar.schemas.model;

import org.jspecify.annotations.NullMarked;
