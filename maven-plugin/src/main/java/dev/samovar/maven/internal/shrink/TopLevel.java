package dev.samovar.maven.internal.shrink;

import com.google.javascript.rhino.Node;
import com.google.javascript.rhino.Token;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * The top-level statements of a script, which TeaVM wraps in one function. A {@code let} of several
 * names is split, so that each statement declares at most one.
 *
 * <p>The passes rely on two facts about TeaVM's output. A top-level name is never shadowed, so it
 * can be matched by its text. And a declaration has no side effect, so an unused one can be
 * removed.
 */
final class TopLevel {
  /**
   * The declarations that are reachable from the {@link #effects}, and the properties that they
   * use.
   */
  record Live(Set<String> names, Set<String> properties) {}

  final Node body;
  private final Node script;
  private final Map<String, Node> declarations = new LinkedHashMap<>();

  TopLevel(String code) {
    script = Js.parse(code);
    body = script.getLastChild().getFirstFirstChild().getLastChild();
    for (Node statement : Js.children(body)) {
      while (statement.isLet() && statement.hasMoreThanOneChild()) {
        Node single = new Node(Token.LET, statement.removeFirstChild());
        single.insertBefore(statement);
        register(single);
      }
      register(statement);
    }
  }

  Set<String> names() {
    return declarations.keySet();
  }

  /** Returns the function, class or initial value of a name. */
  @Nullable Node value(String name) {
    Node statement = declarations.get(name);
    return statement != null && statement.isLet() ? statement.getFirstFirstChild() : statement;
  }

  Node requireValue(String name) {
    return Objects.requireNonNull(value(name), name);
  }

  /** Replaces the declarations of the same names, and puts new ones first. */
  void declare(String code) {
    for (Node statement : Js.children(Js.parse(code))) {
      Node old = declarations.get(declaredName(statement));
      if (old == null) {
        body.addChildToFront(statement.detach());
      } else {
        old.replaceWith(statement.detach());
      }
      register(statement);
    }
  }

  /** Returns the statements that are not declarations. */
  List<Node> effects() {
    return Js.children(body).stream().filter(node -> declaredName(node).isEmpty()).toList();
  }

  /** Removes the statements that call a function, and returns the arguments of each. */
  List<List<Node>> takeCalls(String function) {
    return effects().stream()
        .filter(statement -> statement.isExprResult())
        .filter(statement -> Js.isCallOf(statement.getFirstChild(), function))
        .map(statement -> Js.children(statement.detach().getFirstChild()))
        .map(parts -> parts.subList(1, parts.size()))
        .toList();
  }

  Live live() {
    Live live = new Live(new HashSet<>(), new HashSet<>());
    Deque<Node> queue = new ArrayDeque<>(effects());
    while (!queue.isEmpty()) {
      Node node = queue.pop();
      if (node.isName()) {
        Node declaration = declarations.get(node.getString());
        if (declaration != null && live.names().add(node.getString())) {
          queue.push(declaration);
        }
      } else if (node.isGetProp() || node.isOptChainGetProp()) {
        live.properties().add(node.getString());
      }
      for (Node child = node.getFirstChild(); child != null; child = child.getNext()) {
        queue.push(child);
      }
    }
    return live;
  }

  void removeUnused() {
    Set<String> live = live().names();
    for (String name : List.copyOf(declarations.keySet())) {
      if (!live.contains(name)) {
        Objects.requireNonNull(declarations.remove(name)).detach();
      }
    }
  }

  /**
   * Prints the script. Closure Compiler reuses one variable for several only if they are declared
   * with {@code var}, so a {@code let} directly in a function's body becomes one.
   */
  String print() {
    for (Node let : Js.find(body, Node::isLet)) {
      if (let.getGrandparent().isFunction()) {
        let.setToken(Token.VAR);
      }
    }
    return Js.print(script);
  }

  private void register(Node statement) {
    if (!declaredName(statement).isEmpty()) {
      declarations.put(declaredName(statement), statement);
    }
  }

  private static String declaredName(Node statement) {
    return statement.isLet() || statement.isFunction() || statement.isClass()
        ? statement.getFirstChild().getString()
        : "";
  }
}
