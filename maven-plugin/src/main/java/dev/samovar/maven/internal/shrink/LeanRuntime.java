package dev.samovar.maven.internal.shrink;

import com.google.javascript.rhino.Node;
import java.util.List;

/**
 * Replaces the parts of TeaVM's runtime that every script has with smaller ones. The originals also
 * support old engines, TeaVM's debugger and its decoder of stack traces, which a release build for
 * Chrome does not need.
 */
record LeanRuntime(TopLevel script) {
  private static final String TYPES =
      """
      let $rt_implements = (value, type) =>
          value instanceof $rt_objcls() && !!value.constructor.$$interfaces?.includes(type);
      let $rt_isInstance = (value, type) =>
          value instanceof $rt_objcls() && $rt_isAssignable(value.constructor, type);
      let $rt_isAssignable = (from, to) =>
          to === $rt_objcls() ? !from[$rt_meta].primitiveKind
          : from === to || from.prototype instanceof to || !!from.$$interfaces?.includes(to)
              || !!(from[$rt_meta].itemType && to[$rt_meta].itemType)
                  && $rt_isAssignable(from[$rt_meta].itemType, to[$rt_meta].itemType);
      let $rt_enumConstants = type =>
          type[$rt_meta].$$constants ??= type[$rt_meta].enumConstants?.() ?? [];
      let $rt_createPrimitiveCls = (name, binaryName, primitiveKind, configure) => {
        let type = class { static more() { return {name, binaryName, primitiveKind, modifiers: 17}; } };
        configure(type[$rt_meta]);
        return type;
      };
      let $rt_arraycls = itemType => itemType[$rt_meta].$$array ??= class extends $rt_objcls() {
        constructor(data) { super(); this.data = data; }
        CLONE() { return new this.constructor(this.data.slice()); }
        static more() {
          let name = '[' + itemType[$rt_meta].binaryName;
          return {name, binaryName: name, itemType};
        }
      };
      """;

  private static final String OTHERS =
      """
      let JavaError = class extends Error {
        get message() {
          let exception = this[$rt_javaExceptionProp];
          return exception && $rt_ustr($rt_throwableMessage(exception));
        }
      };
      let $rt_fillNativeException = exception => {
        (exception.$jsException = new JavaError())[$rt_javaExceptionProp] = exception;
      };
      let $rt_fillStack = () => {};
      let $rt_imul = (left, right) => Math.imul(left, right);
      let $rt_ustr = text => text && text.NATIVE_STRING;
      let $rt_stringPool = texts => {
        $rt_stringClassInit();
        $rt_stringPool_instance = texts.map(text => $rt_intern($rt_str(text)));
      };
      let $rt_charArrayToString = (letters, start, count) => {
        let text = '';
        for (count += start; start < count; start += 1024) {
          text += String.fromCharCode.apply(null, letters.subarray(start, Math.min(count, start + 1024)));
        }
        return text;
      };
      let otji_JS_function = (owner, name) => owner == null ? null
          : Object.hasOwn(owner, name) ? owner[name] : owner[name] = owner[name]?.bind(owner);
      """;

  private static final String UNWRAP = "otji_JSWrapper_unwrap";

  void install() {
    for (Node effect : script.effects()) {
      if (effect.isBlock()
          && effect.hasOneChild()
          && assigns(effect.getFirstChild(), "$rt_intern")) {
        script.declare("let " + Js.print(effect.detach().getFirstChild()));
      } else if (isObsolete(effect)) {
        effect.detach();
      }
    }
    for (Node erase : Js.callsOf(script.body, "$rt_eraseClinit")) {
      erase.replaceWith(Js.expression("() => {}"));
    }
    script.declare(
        TYPES.replace("CLONE", property("$rt_arraycls", "$clone"))
            + OTHERS.replace("NATIVE_STRING", property("$rt_ustr", "$nativeString")));
    if (script.names().contains(UNWRAP) && script.names().contains("otji_JSWrapper")) {
      // The original checks for null first, and that check stays at every call. This one is only an
      // instanceof, which the minifier can remove from a script that never makes a wrapper.
      script.declare(
          "let %s = value => value instanceof otji_JSWrapper ? value.%s : value;"
              .formatted(UNWRAP, property(UNWRAP, "$js")));
    }
  }

  private static boolean isObsolete(Node effect) {
    return assigns(effect, "jl_Object.prototype.toString")
        || assigns(effect, "jl_Object.prototype.__teavm_class__")
        || (effect.isIf() && !Js.find(effect, node -> node.matchesName("JavaError")).isEmpty());
  }

  private static boolean assigns(Node statement, String target) {
    return statement.isExprResult()
        && statement.getFirstChild().isAssign()
        && statement.getFirstFirstChild().matchesQualifiedName(target);
  }

  /**
   * Returns what this script calls a Java member. TeaVM adds a number to tell apart members of the
   * same name, as in {@code $clone0}, so the name is read from the runtime function that uses it.
   */
  private String property(String function, String name) {
    Node original = script.value(function);
    List<Node> uses = original == null ? List.of() : Js.find(original, Node::isGetProp);
    return uses.stream()
        .map(Node::getString)
        .filter(numbered -> numbered.startsWith(name))
        .findFirst()
        .orElse(name);
  }
}
