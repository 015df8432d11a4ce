/**
 * Public only for generated code and the test kit; it may change in any release. Everything is
 * plain Java above {@link dev.samovar.messaging.internal.Transport}, except the classes whose names
 * start with {@code Chrome}.
 */
@NullMarked
package dev.samovar.messaging.internal;

import org.jspecify.annotations.NullMarked;
