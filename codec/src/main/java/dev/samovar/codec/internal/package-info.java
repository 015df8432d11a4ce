/** What generated codecs are built from. Not API: it may change in any release. */
@NullMarked
package dev.samovar.codec.internal;

import org.jspecify.annotations.NullMarked;
