/**
 * Public only for generated code and the test kit. Only what is marked {@link
 * dev.samovar.codec.internal.UsedByGeneratedCode} stays the same from release to release.
 *
 * <p>A call goes from a generated client through {@code Request}, {@code Connection} and a {@code
 * Link} to the other context's {@code Server}, which makes an {@code Incoming} and gives it to the
 * generated {@code Dispatcher}. A topic's values go through {@code TopicChannel}. {@code Endpoint}
 * holds the state of one context, and {@code Wire} the vocabulary of the messages.
 *
 * <p>All of that is plain Java above {@link dev.samovar.messaging.internal.Transport}. The classes
 * whose names start with {@code Chrome} implement it in the browser, and the test kit on the JVM.
 */
@NullMarked
package dev.samovar.messaging.internal;

import org.jspecify.annotations.NullMarked;
