package dev.samovar.codec.internal;

import org.jspecify.annotations.Nullable;
import org.teavm.jso.JSIndexer;
import org.teavm.jso.JSObject;

/**
 * A bare JSON value, handled through {@link Nodes}. In the browser it is the JavaScript value, and
 * JSON's {@code null} is Java's. Never use it as a type argument or an {@code Object}: TeaVM would
 * wrap it, which is slow and costs bytes.
 */
@UsedByGeneratedCode
public interface Node extends JSObject {
  /**
   * Reads a field of an object, whose name must not be one of {@code Object.prototype}'s. Unlike
   * {@link Nodes#get}, each call becomes a property access of its own, which V8 can specialise.
   */
  @JSIndexer
  @UsedByGeneratedCode
  @Nullable Node field(String name);

  /** Sets such a field. */
  @JSIndexer
  @UsedByGeneratedCode
  void field(String name, @Nullable Node value);
}
