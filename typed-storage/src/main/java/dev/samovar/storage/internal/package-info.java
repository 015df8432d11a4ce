/** What the test kit needs in order to stand in for Chrome. Not for applications. */
@NullMarked
package dev.samovar.storage.internal;

import org.jspecify.annotations.NullMarked;
