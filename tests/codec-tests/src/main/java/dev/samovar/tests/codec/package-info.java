/** Types that use every feature of the codecs, and a worker that runs them in the browser. */
@NullMarked
package dev.samovar.tests.codec;

import org.jspecify.annotations.NullMarked;
