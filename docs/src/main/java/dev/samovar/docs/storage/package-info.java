/** The samples of storage.md. */
@NullMarked
package dev.samovar.docs.storage;

import org.jspecify.annotations.NullMarked;
