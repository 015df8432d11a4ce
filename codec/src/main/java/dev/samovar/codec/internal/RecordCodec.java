package dev.samovar.codec.internal;

import org.jspecify.annotations.Nullable;

/** The base of generated codecs whose JSON is an object. */
@UsedByGeneratedCode
public abstract class RecordCodec<T> extends NodeCodec<T> {
  @UsedByGeneratedCode
  protected RecordCodec() {}

  /** Reads every field, then calls the constructor if none failed. */
  @UsedByGeneratedCode
  protected abstract @Nullable T readFields(Node json, Trail trail);

  @UsedByGeneratedCode
  protected abstract void writeFields(T value, Node json, Trail trail);

  @Override
  public final @Nullable T read(@Nullable Node json, Trail trail) {
    T value = null;
    if (trail.expect(Nodes.isObject(json), "an object", json) && json != null && trail.enter()) {
      try {
        value = readFields(json, trail);
      } catch (RuntimeException e) {
        trail.fail(e);
      }
      trail.depth--;
    }
    return value;
  }

  @Override
  final @Nullable Node write(T value, Trail trail) {
    if (!trail.enterToWrite()) {
      return null;
    }
    Node json = Nodes.newObject();
    writeFields(value, json, trail);
    trail.depth--;
    return json;
  }

  /** Reports each field that is not among the known ones. */
  @UsedByGeneratedCode
  protected static void refuseUnknown(Node json, Trail trail, String... known) {
    Node unknown = Nodes.copy(json);
    for (String name : known) {
      Nodes.remove(unknown, name);
    }
    Node names = Nodes.keys(unknown);
    for (int i = 0; i < Nodes.length(names); i++) {
      trail.fail(Nodes.stringValue(Nodes.at(names, i)), "unknown field");
    }
  }
}
