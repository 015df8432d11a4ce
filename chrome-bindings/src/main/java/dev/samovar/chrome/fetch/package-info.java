/** HTTP requests that work in every context, the service worker included. */
@NullMarked
package dev.samovar.chrome.fetch;

import org.jspecify.annotations.NullMarked;
