/**
 * JSON values, and codecs that validate in both directions. Start from {@link
 * dev.samovar.codec.Json} for your own types and {@link dev.samovar.codec.Codecs} for the JDK's.
 */
@NullMarked
package dev.samovar.codec;

import org.jspecify.annotations.NullMarked;
