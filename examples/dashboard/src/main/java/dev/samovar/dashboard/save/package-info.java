/** Smart Save and the stored queue behind it. */
@NullMarked
package dev.samovar.dashboard.save;

import org.jspecify.annotations.NullMarked;
