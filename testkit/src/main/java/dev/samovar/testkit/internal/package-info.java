/** What the test kit's packages share. Not for applications. */
@NullMarked
package dev.samovar.testkit.internal;

import org.jspecify.annotations.NullMarked;
