/** What each Chrome API needs, in a form that the Maven plugin checks against the manifest. */
@NullMarked
package dev.samovar.chrome.meta;

import org.jspecify.annotations.NullMarked;
