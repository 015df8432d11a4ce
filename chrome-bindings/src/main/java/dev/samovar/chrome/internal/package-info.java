/** Support for generated code and Samovar's other modules. Not public API. */
@NullMarked
package dev.samovar.chrome.internal;

import org.jspecify.annotations.NullMarked;
