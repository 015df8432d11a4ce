/** The first-run page. */
@NullMarked
package dev.samovar.dashboard.welcome;

import org.jspecify.annotations.NullMarked;
