package dev.samovar.maven.internal.shrink;

import com.google.javascript.rhino.IR;
import com.google.javascript.rhino.Node;
import com.google.javascript.rhino.Token;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * Turns the functions that suspend into JavaScript generators. {@link Suspension} has had TeaVM
 * write them as plain functions, and list those that may suspend.
 *
 * <p>Before: {@code f = a => g(a) + a.$run()}. After, if {@code g} suspends and so does {@code
 * $run} in some class:
 *
 * <pre>{@code
 * f = function* (a) {
 *   return (yield* g(a)) + ($rt_isPending(a.$run()) ? yield* $rt_result : $rt_result);
 * }
 * }</pre>
 *
 * <p>Code that is not a generator, such as a callback from JavaScript, calls one through {@code
 * $rt_run}. That steps through it, and fails if it tries to suspend outside a fibre.
 */
final class Generators {
  private static final String RUNTIME =
      """
      let $rt_result;
      let $rt_generator = Object.getPrototypeOf(function* () {}).prototype;
      let $rt_isPending = result => $rt_generator.isPrototypeOf($rt_result = result);
      let $rt_isStarting;
      let $rt_currentNativeThread = null;
      let $rt_nativeThread = () => $rt_currentNativeThread;
      let $rt_startThread = body => {
        $rt_isStarting = true;
        try { body(); } finally { $rt_isStarting = false; }
      };
      let $rt_run = steps => {
        let isFibre = $rt_isStarting;
        let resume = (how, value) => {
          let outer = $rt_currentNativeThread, step;
          $rt_currentNativeThread = isFibre ? steps : null;
          try { step = steps[how](value); } finally { $rt_currentNativeThread = outer; }
          return step.done ? step.value
              : isFibre ? step.value(resume)
              : resume('throw', new Error('Suspension point reached from non-threading context'));
        };
        $rt_isStarting = false;
        return $rt_isPending(steps) ? resume('next') : steps;
      };
      """;

  private final TopLevel script;
  private final Set<String> suspendable = new HashSet<>();
  private final Map<String, Set<String>> methodsByFunction = new HashMap<>();
  private final Set<String> generators = new HashSet<>();
  private final Set<String> suspendingMethods = new HashSet<>();

  private Generators(TopLevel script, Collection<JavaClass> classes) {
    this.script = script;
    for (JavaClass type : classes) {
      type.methods()
          .forEach(
              (method, function) ->
                  methodsByFunction.computeIfAbsent(function, key -> new HashSet<>()).add(method));
    }
  }

  /**
   * Returns the functions that became generators. There are none if {@link Suspension} left the
   * script to TeaVM's own state machines.
   */
  static Set<String> write(TopLevel script, Collection<JavaClass> classes) {
    Generators pass = new Generators(script, classes);
    for (List<Node> functions : script.takeCalls(Suspension.LIST)) {
      functions.forEach(function -> pass.suspendable.add(function.getString()));
      pass.rewrite();
    }
    return pass.generators;
  }

  private void rewrite() {
    Map<String, List<Node>> calls = new LinkedHashMap<>();
    for (String name : script.names()) {
      Node function = script.value(name);
      if (function != null && function.isFunction() && mayYield(name)) {
        calls.put(name, ownCalls(function.getLastChild(), new ArrayList<>()));
      }
    }
    findGenerators(calls);
    Set<Node> yielded = new HashSet<>();
    for (String name : generators) {
      Node function = script.requireValue(name);
      function.setIsArrowFunction(false);
      function.setIsGeneratorFunction(true);
      for (Node call : calls.getOrDefault(name, List.of())) {
        if (suspends(call, name)) {
          yielded.add(call.getFirstChild());
          yieldAt(call);
        }
      }
    }
    for (Node use : Js.find(script.body, this::usesGenerator)) {
      if (!yielded.contains(use)) {
        run(use);
      }
    }
    script.declare(RUNTIME);
  }

  /**
   * Returns whether the function may be made a generator, should it call one.
   *
   * <p>TeaVM's list has the Java methods that may suspend. It leaves out the helper functions that
   * TeaVM adds around them, such as the one that allocates an object and calls its constructor, or
   * the guard that runs a class's static initialiser. Those must be able to pass a suspension on.
   * They are always called by name, so this pass finds and rewrites every caller.
   *
   * <p>A virtual method that is not on the list must stay plain. It is called through a property,
   * by callers that would take a generator for its result. The runtime's functions stay plain too.
   */
  private boolean mayYield(String function) {
    return suspendable.contains(function)
        || !(methodsByFunction.containsKey(function) || function.startsWith("$rt_"));
  }

  /** A function that calls a generator becomes one, so this repeats until no more are found. */
  private void findGenerators(Map<String, List<Node>> calls) {
    for (int known = -1; known < generators.size(); ) {
      known = generators.size();
      calls.forEach(
          (name, own) -> {
            if (!generators.contains(name) && own.stream().anyMatch(call -> suspends(call, name))) {
              generators.add(name);
              suspendingMethods.addAll(methodsByFunction.getOrDefault(name, Set.of()));
            }
          });
    }
  }

  private boolean suspends(Node call, String caller) {
    Node callee = call.getFirstChild();
    return callee.isName()
        ? generators.contains(callee.getString()) || callee.matchesName(Suspension.WAIT)
        : callee.isGetProp()
            && suspendable.contains(caller)
            && suspendingMethods.contains(callee.getString());
  }

  private static void yieldAt(Node call) {
    Node callee = call.getFirstChild();
    if (callee.matchesName(Suspension.WAIT)) {
      call.replaceWith(new Node(Token.YIELD, call.getLastChild().detach()));
    } else if (callee.isName() && !callee.getString().contains("_$callClinit")) {
      Js.wrap(call, Generators::yieldAll);
    } else {
      // Whether this call gives a generator is known only at run time. A virtual method may suspend
      // in one class and be plain in another, and the guard of a static initialiser replaces itself
      // with an empty plain function once it has run.
      Js.wrap(
          call,
          inner ->
              IR.hook(
                  Js.call("$rt_isPending", inner),
                  yieldAll(IR.name("$rt_result")),
                  IR.name("$rt_result")));
    }
  }

  private static Node yieldAll(Node steps) {
    Node node = new Node(Token.YIELD, steps);
    node.setYieldAll(true);
    return node;
  }

  private boolean usesGenerator(Node node) {
    return node.isName()
        && generators.contains(node.getString())
        && !node.getParent().isLet()
        && !node.getParent().isFunction()
        && !Js.isAssigned(node);
  }

  /**
   * Has {@code $rt_run} drive a generator that is called or passed on by code that cannot yield.
   */
  private static void run(Node use) {
    Node parent = use.getParent();
    if (parent.isCall() && use.isFirstChildOf(parent)) {
      Js.wrap(parent, call -> Js.call("$rt_run", call));
    } else {
      use.replaceWith(Js.expression("(...all) => $rt_run(" + use.getString() + "(...all))"));
    }
  }

  /** Collects the calls of one function, without those of the functions inside it. */
  private static List<Node> ownCalls(Node node, List<Node> found) {
    if (node.isCall()) {
      found.add(node);
    }
    for (Node child = node.getFirstChild(); child != null; child = child.getNext()) {
      if (!child.isFunction()) {
        ownCalls(child, found);
      }
    }
    return found;
  }
}
