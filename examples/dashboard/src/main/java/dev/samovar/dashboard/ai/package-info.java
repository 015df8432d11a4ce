/** Files pages by asking an AI service of the user's choice. */
@NullMarked
package dev.samovar.dashboard.ai;

import org.jspecify.annotations.NullMarked;
