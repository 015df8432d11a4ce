/** The samples of messaging.md. */
@NullMarked
package dev.samovar.docs.messaging;

import org.jspecify.annotations.NullMarked;
