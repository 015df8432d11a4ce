package dev.samovar.codec.internal;

import dev.samovar.codec.JsonValue;
import org.jspecify.annotations.Nullable;

/** Passes any JSON through, after checking that Chrome would keep all of it. */
@UsedByGeneratedCode
public final class RawCodec extends NodeCodec<JsonValue> {
  @UsedByGeneratedCode
  public RawCodec() {}

  @Override
  public JsonValue read(@Nullable Node json, Trail trail) {
    check(json, trail);
    return JsonValue.fromJs(json);
  }

  @Override
  @Nullable Node write(JsonValue value, Trail trail) {
    Node json = (Node) value.toJs();
    check(json, trail);
    return json;
  }

  static void check(@Nullable Node json, Trail trail) {
    boolean array = Nodes.isArray(json);
    if (Nodes.isString(json)) {
      Scalars.checkText(json, trail);
    } else if (!array && !Nodes.isPlainObject(json)) {
      trail.expect(json == null || Nodes.isBoolean(json) || Nodes.isFinite(json), "JSON", json);
    } else if (trail.enter()) {
      Node members = array ? json : Nodes.keys(json);
      for (int i = 0; i < Nodes.length(members); i++) {
        Node member = Nodes.at(members, i);
        check(member, trail);
        if (array) {
          trail.atIndex(i);
        } else {
          check(Nodes.get(json, Nodes.stringValue(member)), trail);
          trail.atKey(member);
        }
      }
      trail.depth--;
    }
  }
}
