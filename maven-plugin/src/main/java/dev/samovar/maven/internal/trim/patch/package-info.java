/** Code that is compiled into scripts in place of heavier JDK code. It never runs on the JVM. */
@NullMarked
package dev.samovar.maven.internal.trim.patch;

import org.jspecify.annotations.NullMarked;
