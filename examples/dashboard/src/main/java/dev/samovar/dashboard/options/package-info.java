/** The options page. */
@NullMarked
package dev.samovar.dashboard.options;

import org.jspecify.annotations.NullMarked;
