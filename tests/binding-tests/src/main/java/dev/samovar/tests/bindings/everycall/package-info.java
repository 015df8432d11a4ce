/** A page that calls every generated method. The build writes its entry point. */
@NullMarked
package dev.samovar.tests.bindings.everycall;

import org.jspecify.annotations.NullMarked;
