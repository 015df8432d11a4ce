/** Changes to the program while TeaVM compiles it: smaller JDK code, and mended traps. */
@NullMarked
package dev.samovar.maven.internal.trim;

import org.jspecify.annotations.NullMarked;
