/**
 * Calls between the contexts of an extension: {@link dev.samovar.messaging.Service} interfaces for
 * requests, and {@link dev.samovar.messaging.Topic}s for announcements.
 */
@NullMarked
package dev.samovar.messaging;

import org.jspecify.annotations.NullMarked;
