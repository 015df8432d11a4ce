package dev.samovar.maven.internal.shrink;

import com.google.javascript.jscomp.BlackHoleErrorManager;
import com.google.javascript.jscomp.CodePrinter;
import com.google.javascript.jscomp.Compiler;
import com.google.javascript.jscomp.CompilerOptions;
import com.google.javascript.jscomp.CompilerOptions.LanguageMode;
import com.google.javascript.jscomp.SourceFile;
import com.google.javascript.rhino.IR;
import com.google.javascript.rhino.Node;
import com.google.javascript.rhino.Token;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;

/** Reads, searches and writes Closure Compiler's syntax trees. */
final class Js {
  private Js() {}

  static CompilerOptions options() {
    CompilerOptions options = new CompilerOptions();
    options.setLanguageIn(LanguageMode.UNSTABLE);
    options.setLanguageOut(LanguageMode.NO_TRANSPILE);
    options.setOutputCharset(StandardCharsets.US_ASCII);
    options.setTrustedStrings(true);
    return options;
  }

  static Node parse(String code) {
    Compiler compiler = new Compiler(new BlackHoleErrorManager());
    compiler.initOptions(options());
    Node script = compiler.parse(SourceFile.fromCode("script.js", code));
    requireNoErrors(compiler);
    return script;
  }

  static void requireNoErrors(Compiler compiler) {
    if (compiler.hasErrors()) {
      throw new IllegalStateException(compiler.getErrors().get(0).toString());
    }
  }

  static Node expression(String code) {
    return parse("(" + code + ")").getFirstFirstChild().detach();
  }

  static String print(Node node) {
    return new CodePrinter.Builder(node).setCompilerOptions(options()).build();
  }

  /** Returns the matching nodes of a tree, inner ones first, so that each may be replaced. */
  static List<Node> find(Node root, Predicate<Node> test) {
    List<Node> found = new ArrayList<>();
    collect(root, test, found);
    return found;
  }

  static List<Node> callsOf(Node root, String function) {
    return find(root, node -> isCallOf(node, function));
  }

  static boolean isCallOf(Node node, String function) {
    return node.isCall() && node.getFirstChild().matchesName(function);
  }

  static Node call(String function, Node... arguments) {
    Node call = IR.call(IR.name(function), arguments);
    call.putBooleanProp(Node.FREE_CALL, true);
    return call;
  }

  static List<Node> children(Node parent) {
    List<Node> children = new ArrayList<>();
    for (Node child = parent.getFirstChild(); child != null; child = child.getNext()) {
      children.add(child);
    }
    return children;
  }

  /** Puts a node that is built around {@code inner} in its place. */
  static void wrap(Node inner, UnaryOperator<Node> around) {
    Node place = new Node(Token.EMPTY);
    inner.replaceWith(place);
    place.replaceWith(around.apply(inner));
  }

  /** Returns whether the node reads, writes or declares a property by its name. */
  static boolean namesProperty(Node node) {
    return switch (node.getToken()) {
      case GETPROP, OPTCHAIN_GETPROP, STRING_KEY, MEMBER_FUNCTION_DEF, MEMBER_FIELD_DEF -> true;
      case GETTER_DEF, SETTER_DEF -> true;
      default -> false;
    };
  }

  static boolean isAssigned(Node node) {
    return node.getParent().isAssign() && node.isFirstChildOf(node.getParent());
  }

  private static void collect(Node node, Predicate<Node> test, List<Node> found) {
    for (Node child = node.getFirstChild(); child != null; child = child.getNext()) {
      collect(child, test, found);
    }
    if (test.test(node)) {
      found.add(node);
    }
  }
}
