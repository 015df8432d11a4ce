/** Views of projects and resources that several pages share. */
@NullMarked
package dev.samovar.dashboard.parts;

import org.jspecify.annotations.NullMarked;
