/** The engine behind the goals: from classes and an extension folder to a loadable extension. */
@NullMarked
package dev.samovar.maven.internal.build;

import org.jspecify.annotations.NullMarked;
