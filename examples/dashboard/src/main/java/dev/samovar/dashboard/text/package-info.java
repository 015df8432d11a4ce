/**
 * Text and URL handling without the JDK's regular expressions and URI, which are heavy in a bundle.
 */
@NullMarked
package dev.samovar.dashboard.text;

import org.jspecify.annotations.NullMarked;
