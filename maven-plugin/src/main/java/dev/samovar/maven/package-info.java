/** The plugin's goals. */
@NullMarked
package dev.samovar.maven;

import org.jspecify.annotations.NullMarked;
