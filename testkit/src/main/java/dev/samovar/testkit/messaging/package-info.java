/** Services and topics on the JVM, between simulated contexts. */
@NullMarked
package dev.samovar.testkit.messaging;

import org.jspecify.annotations.NullMarked;
