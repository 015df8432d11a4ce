/** The samples of codecs.md. */
@NullMarked
package dev.samovar.docs.codecs;

import org.jspecify.annotations.NullMarked;
