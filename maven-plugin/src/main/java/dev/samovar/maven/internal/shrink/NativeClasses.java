package dev.samovar.maven.internal.shrink;

import com.google.javascript.rhino.IR;
import com.google.javascript.rhino.Node;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * Writes each Java class as a JavaScript class. Such a declaration has no side effect, so the
 * minifier can drop it if nothing uses it.
 *
 * <p>Before: {@code function A() { B.call(this); this.$x = 0; }} and a row in a table. After:
 * {@code class A extends B { $x = 0; $run() { return A_run(this); } }}.
 */
record NativeClasses(TopLevel script, Map<String, JavaClass> classes, Set<String> generators) {
  void write() {
    script.declare(classes.values().stream().map(this::code).collect(Collectors.joining("\n")));
    for (Node test : Js.callsOf(script.body, "$rt_isInstance")) {
      JavaClass type =
          test.getLastChild().isName() ? classes.get(test.getLastChild().getString()) : null;
      if (type != null && type.isInterface()) {
        test.getFirstChild().replaceWith(IR.name("$rt_implements"));
      }
    }
  }

  private String code(JavaClass type) {
    StringBuilder code = new StringBuilder("class " + type.name());
    code.append(type.parent() == null ? "{" : " extends " + type.parent() + "{");
    // A lambda's fields are its captured values. All are set at once, so none needs a default.
    if (!type.name().contains("$lambda$_")) {
      type.fields().forEach((field, value) -> code.append(field + "=" + value + ";"));
    }
    // A Java caller checks whether a virtual method gave it a generator. A JavaScript caller does
    // not, so an exported method has to run its generator itself.
    type.methods().forEach((name, function) -> code.append(method(name, function, "")));
    type.exported()
        .forEach(
            (name, function) ->
                code.append(
                    method(name, function, generators.contains(function) ? "$rt_run" : "")));
    return code.append("}").toString();
  }

  private String method(String name, String function, String runner) {
    Node target = script.requireValue(function);
    // A function that reads "arguments" may take more than it declares, so it is passed all of
    // them. Such functions are the only ones that TeaVM writes with a name, and not as arrows.
    String parameters =
        target.getFirstChild().getString().isEmpty()
            ? IntStream.range(1, target.getSecondChild().getChildCount())
                .mapToObj(index -> "p" + index)
                .collect(Collectors.joining(","))
            : "...all";
    return "%s(%s){return %s(%s(this,%s))}"
        .formatted(name, parameters, runner, function, parameters);
  }

  /** Returns all interfaces of a class, inherited ones too. */
  static Set<String> interfacesOf(JavaClass type, Map<String, JavaClass> classes) {
    Set<String> all = new LinkedHashSet<>();
    JavaClass parent = classes.get(type.parent());
    if (parent != null) {
      all.addAll(interfacesOf(parent, classes));
    }
    for (String name : type.interfaces()) {
      JavaClass implemented = classes.get(name);
      if (implemented != null && all.add(name)) {
        all.addAll(interfacesOf(implemented, classes));
      }
    }
    return all;
  }
}
