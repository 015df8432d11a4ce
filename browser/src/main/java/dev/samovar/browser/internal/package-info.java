/**
 * Finds, starts and drives Chromium. Shared by Samovar's own modules; it may change at any time.
 */
@NullMarked
package dev.samovar.browser.internal;

import org.jspecify.annotations.NullMarked;
