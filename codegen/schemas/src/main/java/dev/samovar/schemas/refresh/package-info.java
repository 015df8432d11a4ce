/**
 * Makes the committed schema files from a Chromium binary and the {@code chrome-types} package.
 * {@link dev.samovar.schemas.refresh.Refresh} is the command.
 */
@NullMarked
package dev.samovar.schemas.refresh;

import org.jspecify.annotations.NullMarked;
