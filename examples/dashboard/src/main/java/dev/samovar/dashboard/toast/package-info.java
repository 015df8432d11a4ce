/** The script that Smart Save injects: it reads the page and shows the outcome. */
@NullMarked
package dev.samovar.dashboard.toast;

import org.jspecify.annotations.NullMarked;
