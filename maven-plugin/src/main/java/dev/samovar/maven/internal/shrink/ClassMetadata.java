package dev.samovar.maven.internal.shrink;

import com.google.javascript.rhino.IR;
import com.google.javascript.rhino.Node;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;

/**
 * Gives the classes the metadata that the script reads, and no more.
 *
 * <p>Before: {@code type[$rt_meta].name}, with twenty keys made for each class at the start. After:
 * {@code $rt_meta(type).name}, made on demand from the class's static members.
 */
record ClassMetadata(TopLevel script, Map<String, JavaClass> classes) {
  private static final String META = "$rt_meta";

  /**
   * The JavaScript that gives each key its value for a class {@code type} that has none of its own.
   * A key that is not here defaults to null.
   */
  private static final Map<String, String> DEFAULTS =
      Map.of(
          "name", "type.$$name ?? null",
          "binaryName", "'L' + type.$$name + ';'",
          "parent", "type.__proto__.prototype ? type.__proto__ : null",
          "superinterfaces", "[]",
          "modifiers", "0",
          "primitiveKind", "0",
          "clinit", "() => {}",
          "valueToObject", "value => value",
          "objectToValue", "value => value");

  void write() {
    for (Node read : Js.find(script.body, ClassMetadata::isLookup)) {
      read.replaceWith(Js.call(META, read.removeFirstChild()));
    }
    // A list of all classes would keep them all in the script, and here it would come before their
    // declarations. So it becomes a function, which is dropped unless Class.forName is used.
    script.declare("let $rt_meta; let $rt_allClasses = () => " + classes.keySet() + ";");
    for (Node list : Js.find(script.body, node -> node.matchesName("$rt_allClasses"))) {
      if (!list.getParent().isLet()) {
        list.replaceWith(Js.call("$rt_allClasses"));
      }
    }
    // The metadata that is written refers to more classes and functions, and those may read more
    // keys. So this repeats until nothing new is in use.
    TopLevel.Live live = script.live();
    for (TopLevel.Live before = null; !live.equals(before); live = script.live()) {
      before = live;
      describe(live);
    }
  }

  private static boolean isLookup(Node node) {
    return node.isGetElem() && node.getLastChild().matchesName(META);
  }

  private void describe(TopLevel.Live live) {
    Set<String> keys = keysRead(live.names());
    Map<String, String> defaults = new TreeMap<>();
    keys.forEach(key -> defaults.put(key, DEFAULTS.getOrDefault(key, "null")));
    // A JavaScript class inherits static members, and must not take its parent's metadata for its
    // own. So the cached object names its class, and more() counts only as an own property.
    script.declare(
        """
        let $rt_meta = type => type.$$meta?.$$type === type ? type.$$meta
            : type.$$meta = {$$type: type, %s ...Object.hasOwn(type, 'more') && type.more()};
        """
            .formatted(members(defaults, defaults.keySet())));
    List<String> described = new ArrayList<>();
    StringBuilder holders = new StringBuilder();
    for (JavaClass type : classes.values()) {
      if (live.names().contains(type.name())) {
        described.add(type.name());
        holders.append("(class{").append(statics(type, keys, live)).append("});");
      }
    }
    Node parsed = Js.parse(holders.toString());
    for (String name : described) {
      Node members = script.requireValue(name).getLastChild();
      Js.children(members).stream().filter(Node::isStaticMember).forEach(Node::detach);
      members.addChildrenToBack(
          parsed.removeFirstChild().getFirstChild().getLastChild().removeChildren());
    }
  }

  /** Returns the static members from which the metadata of one class is made. */
  private String statics(JavaClass type, Set<String> keys, TopLevel.Live live) {
    StringBuilder code = new StringBuilder();
    String javaName = type.javaName();
    if (javaName != null && live.properties().contains("$$name")) {
      code.append("static $$name=").append(Js.print(IR.string(javaName))).append(";");
    }
    JavaClass parent = classes.get(type.parent());
    Set<String> interfaces = liveInterfaces(type, live);
    if (live.properties().contains("$$interfaces")
        && !interfaces.equals(parent == null ? Set.of() : liveInterfaces(parent, live))) {
      code.append("static $$interfaces=").append(interfaces).append(";");
    }
    String details = members(type.details(), keys);
    return code + (details.isEmpty() ? "" : "static more(){return{" + details + "}}");
  }

  private Set<String> liveInterfaces(JavaClass type, TopLevel.Live live) {
    Set<String> all = new LinkedHashSet<>(NativeClasses.interfacesOf(type, classes));
    all.retainAll(live.names());
    return all;
  }

  private Set<String> keysRead(Set<String> live) {
    List<Node> code = new ArrayList<>(script.effects());
    live.stream().map(script::value).filter(Objects::nonNull).forEach(code::add);
    Set<String> keys = new HashSet<>();
    for (Node root : code) {
      for (Node lookup : Js.callsOf(root, META)) {
        if (lookup.getParent().isGetProp()) {
          keys.add(lookup.getParent().getString());
        }
      }
    }
    return keys;
  }

  private static String members(Map<String, String> values, Set<String> keys) {
    return values.entrySet().stream()
        .filter(entry -> keys.contains(entry.getKey()))
        .map(entry -> entry.getKey() + ":" + entry.getValue() + ",")
        .collect(Collectors.joining());
  }
}
