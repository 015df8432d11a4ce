/**
 * Annotations that make a class an entry point of the extension.
 *
 * <p>The Maven plugin compiles each annotated class, with all that it reaches, to a script of its
 * own and adds it to the manifest. The class needs a {@code static void main(String[] args)} or
 * {@code static void main()}, which starts in the script's first turn and may await.
 */
@NullMarked
package dev.samovar.entry;

import org.jspecify.annotations.NullMarked;
