package dev.samovar.maven.internal.shrink;

import com.google.javascript.rhino.Node;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;

/**
 * Reads the classes of a script, and removes the tables that describe them. TeaVM's runtime builds
 * every class from those tables at start-up, so a minifier would have to keep them all.
 */
final class ClassTable {
  private static final List<String> NESTING =
      List.of("enclosingClass", "declaringClass", "simpleName");

  private final TopLevel script;
  private final List<String> packages = new ArrayList<>();
  private final Map<String, JavaClass> classes = new LinkedHashMap<>();

  private ClassTable(TopLevel script) {
    this.script = script;
  }

  /** Returns the classes by their names in the script, each after its supertypes. */
  static Map<String, JavaClass> take(TopLevel script) {
    ClassTable table = new ClassTable(script);
    table.readAll("$rt_packages", table::readPackage);
    table.readAll("$rt_metadata", table::readClass);
    script.effects().forEach(table::takeExports);
    return table.classes;
  }

  /**
   * A table is one flat array with a varying number of cells to a row, and 0 for an absent value.
   */
  private void readAll(String function, Consumer<Iterator<Node>> readRow) {
    for (List<Node> arguments : script.takeCalls(function)) {
      for (Iterator<Node> cells = Js.children(arguments.get(0)).iterator(); cells.hasNext(); ) {
        readRow.accept(cells);
      }
    }
  }

  private void readPackage(Iterator<Node> cells) {
    packages.add(packageAt(cells.next()) + cells.next().getString() + ".");
  }

  private void readClass(Iterator<Node> cells) {
    String name = cells.next().getString();
    Node simple = cells.next();
    String javaName = simple.isNumber() ? null : packageAt(cells.next()) + simple.getString();
    Node parent = cells.next();
    List<String> interfaces = Js.children(cells.next()).stream().map(Node::getString).toList();
    int modifiers = (int) cells.next().getDouble();
    Map<String, String> details = new LinkedHashMap<>();
    details.put("modifiers", String.valueOf(modifiers));
    if (!interfaces.isEmpty()) {
      details.put("superinterfaces", interfaces.toString());
    }
    List<Node> nesting = Js.children(cells.next());
    for (int i = 0; i < nesting.size(); i++) {
      if (!nesting.get(i).isNumber()) {
        details.put(NESTING.get(i), Js.print(nesting.get(i)));
      }
    }
    Node initialiser = cells.next();
    if (!initialiser.isNumber()) {
      details.put("clinit", Js.print(initialiser));
    }
    Map<String, String> methods = new LinkedHashMap<>();
    for (Iterator<Node> pairs = Js.children(cells.next()).iterator(); pairs.hasNext(); ) {
      methods.put(pairs.next().getString(), wrappedFunction(pairs.next()));
    }
    boolean isInterface = Modifier.isInterface(modifiers);
    classes.put(
        name,
        new JavaClass(
            name,
            javaName,
            isInterface,
            isInterface || parent.isNumber() ? null : parent.getString(),
            interfaces,
            fields(script.requireValue(name)),
            isInterface ? Map.of() : methods,
            new LinkedHashMap<>(),
            details));
  }

  /** Finds {@code f} in {@code wrap(f)} or in {@code function (a) { return f(this, a); }}. */
  private static String wrappedFunction(Node wrapper) {
    return wrapper.isCall()
        ? wrapper.getLastChild().getString()
        : Js.find(wrapper, Node::isCall).get(0).getFirstChild().getString();
  }

  private static Map<String, String> fields(Node constructor) {
    Map<String, String> fields = new LinkedHashMap<>();
    for (Node field : Js.find(constructor, node -> node.isGetProp() && Js.isAssigned(node))) {
      fields.put(field.getString(), Js.print(field.getNext()));
    }
    // This field holds the identity hash, which is made on first use. The code that makes it treats
    // undefined like 0, so the field needs no initial value.
    fields.remove("$id$");
    return fields;
  }

  /**
   * Moves the methods that JavaScript calls from the statement into their classes. TeaVM writes
   * them as {@code c = Type.prototype; c.run = $rt_callWithReceiver(f);}. An assignment to {@code
   * c} is removed too if nothing is left that uses it.
   */
  private void takeExports(Node effect) {
    JavaClass type = null;
    for (Node assignment : Js.find(effect, Node::isAssign)) {
      Node target = assignment.getFirstChild();
      Node value = assignment.getLastChild();
      if (target.matchesName("c") && value.isGetProp() && value.getFirstChild().isName()) {
        type = classes.get(value.getFirstChild().getString());
      } else if (type != null && target.isGetProp() && Js.isCallOf(value, "$rt_callWithReceiver")) {
        type.exported().put(target.getString(), wrappedFunction(value));
        assignment.getParent().detach();
      }
    }
    if (type != null) {
      for (Node assignment : Js.find(effect, Node::isAssign)) {
        Node next = assignment.getParent().getNext();
        if (choosesClass(assignment) && (next == null || choosesClass(next.getFirstChild()))) {
          assignment.getParent().detach();
        }
      }
    }
  }

  private static boolean choosesClass(Node expression) {
    return expression.isAssign() && expression.getFirstChild().matchesName("c");
  }

  private String packageAt(Node index) {
    return index.isNumber() && index.getDouble() >= 0 ? packages.get((int) index.getDouble()) : "";
  }
}
