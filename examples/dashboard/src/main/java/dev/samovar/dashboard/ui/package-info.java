/** The building blocks that all pages share. */
@NullMarked
package dev.samovar.dashboard.ui;

import org.jspecify.annotations.NullMarked;
