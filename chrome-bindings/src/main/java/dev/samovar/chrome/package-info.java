/** The way into the Chrome extension API, and the promises and fibres that it runs on. */
@NullMarked
package dev.samovar.chrome;

import org.jspecify.annotations.NullMarked;
