/**
 * Validated, versioned values and maps in {@code chrome.storage}, with updates that are atomic
 * across the extension. Start at {@link dev.samovar.storage.Store}.
 */
@NullMarked
package dev.samovar.storage;

import org.jspecify.annotations.NullMarked;
