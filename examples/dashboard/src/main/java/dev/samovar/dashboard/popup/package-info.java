/** The toolbar popup. */
@NullMarked
package dev.samovar.dashboard.popup;

import org.jspecify.annotations.NullMarked;
