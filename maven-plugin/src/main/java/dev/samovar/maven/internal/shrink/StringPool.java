package dev.samovar.maven.internal.shrink;

import com.google.javascript.rhino.IR;
import com.google.javascript.rhino.Node;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/**
 * Takes out of the pool of Java strings the constants that are only ever passed to JavaScript.
 *
 * <p>Before: {@code $rt_ustr($rt_s(7))}, which converts a pooled Java string back to a JavaScript
 * one. After: {@code "text"}.
 */
record StringPool(TopLevel script) {
  void compact() {
    for (Node pool : Js.callsOf(script.body, "$rt_stringPool")) {
      Node array = pool.getLastChild();
      List<String> texts = Js.children(array).stream().map(StringPool::text).toList();
      for (Node unwrap : Js.callsOf(script.body, "$rt_ustr")) {
        Node value = unwrap.getLastChild();
        if (Js.isCallOf(value, "$rt_s")) {
          unwrap.replaceWith(IR.string(texts.get((int) value.getLastChild().getDouble())));
        } else if (Js.isCallOf(value, "$rt_str")) {
          unwrap.replaceWith(value.getLastChild().detach());
        }
      }
      Map<String, Integer> kept = new LinkedHashMap<>();
      for (Node use : Js.callsOf(script.body, "$rt_s")) {
        Node index = use.getLastChild();
        index.setDouble(kept.computeIfAbsent(texts.get((int) index.getDouble()), t -> kept.size()));
      }
      array.removeChildren();
      kept.keySet().forEach(text -> array.addChildToBack(IR.string(text)));
    }
  }

  /** Returns the text of a constant. TeaVM splits a long one into several literals. */
  private static String text(Node constant) {
    return Js.find(constant, Node::isStringLit).stream()
        .map(Node::getString)
        .collect(Collectors.joining());
  }
}
