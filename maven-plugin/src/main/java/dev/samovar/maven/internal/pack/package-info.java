/** The zips for the Chrome Web Store and its reviewers. */
@NullMarked
package dev.samovar.maven.internal.pack;

import org.jspecify.annotations.NullMarked;
