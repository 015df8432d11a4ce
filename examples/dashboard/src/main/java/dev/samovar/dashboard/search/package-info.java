/** Search and filters over the resources that a page holds in memory. */
@NullMarked
package dev.samovar.dashboard.search;

import org.jspecify.annotations.NullMarked;
