package dev.samovar.codec.internal;

import org.teavm.jso.JSObject;

/**
 * A bare JSON value, handled through {@link Nodes}. In the browser it is the JavaScript value, and
 * JSON's {@code null} is Java's. Never use it as a type argument or an {@code Object}: TeaVM would
 * wrap it, which is slow and costs bytes.
 */
public interface Node extends JSObject {}
