/** The new-tab page. */
@NullMarked
package dev.samovar.dashboard.newtab;

import org.jspecify.annotations.NullMarked;
