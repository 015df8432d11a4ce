/** The side panel. */
@NullMarked
package dev.samovar.dashboard.panel;

import org.jspecify.annotations.NullMarked;
