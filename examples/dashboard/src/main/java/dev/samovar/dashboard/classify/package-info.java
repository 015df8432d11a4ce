/** Picks a project, a purpose and a rating for a saved page. */
@NullMarked
package dev.samovar.dashboard.classify;

import org.jspecify.annotations.NullMarked;
