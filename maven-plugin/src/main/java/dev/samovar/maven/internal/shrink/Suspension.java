package dev.samovar.maven.internal.shrink;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.teavm.backend.javascript.JavaScriptTarget;
import org.teavm.backend.javascript.codegen.SourceWriter;
import org.teavm.backend.javascript.rendering.RenderingManager;
import org.teavm.backend.javascript.spi.GeneratorContext;
import org.teavm.dependency.DependencyInfo;
import org.teavm.dependency.MethodDependencyInfo;
import org.teavm.model.AnnotationHolder;
import org.teavm.model.ElementModifier;
import org.teavm.model.ListableClassHolderSource;
import org.teavm.model.MethodHolder;
import org.teavm.model.MethodReference;
import org.teavm.model.util.AsyncMethodFinder;
import org.teavm.vm.BuildTarget;
import org.teavm.vm.spi.RendererListener;

/**
 * Has TeaVM write suspending methods as plain ones, which {@link Generators} then turns into
 * generators.
 *
 * <p>Left alone, TeaVM makes each such method a state machine, and copies the code after a
 * suspension point once for every path that leads to it. That makes the script much larger.
 */
public final class Suspension implements RendererListener {
  /** A made-up function, whose one call in the script lists the functions that may suspend. */
  static final String LIST = "$rt_suspendable";

  /**
   * A made-up function whose calls mark where a fibre waits, and which become {@code yield}. Its
   * argument is a function that starts the wait, and is given the callback that resumes the fibre.
   */
  static final String WAIT = "$rt_wait";

  private static final String ASYNC = "org.teavm.interop.Async";
  private static final String CALLER = "org.teavm.platform.plugin.AsyncCaller";
  private static final MethodReference WRAP_CALLBACK =
      MethodReference.parse(
          "org.teavm.platform.plugin.AsyncCallbackWrapper.create(Lorg/teavm/interop/AsyncCallback;)"
              + "Lorg/teavm/platform/plugin/AsyncCallbackWrapper;");

  /**
   * A program that uses one of these keeps TeaVM's state machines. A thread can suspend while it
   * waits for a monitor, which only those support. Reflection would call a generator and take it
   * for the method's result.
   */
  private static final Set<String> NEED_STATE_MACHINES =
      Set.of(
          "java.lang.Thread.start",
          "java.lang.reflect.Method.invoke",
          "java.lang.reflect.Proxy.newProxyInstance");

  private final List<MethodReference> suspendable = new ArrayList<>();
  private final List<SourceWriter> writers = new ArrayList<>();

  private Suspension() {}

  /**
   * Turns off TeaVM's state machines, unless the program needs them. Call it just before the target
   * writes the classes.
   */
  public static void install(
      JavaScriptTarget target, ListableClassHolderSource classes, DependencyInfo analysis) {
    AsyncMethodFinder finder = new AsyncMethodFinder(analysis.getCallGraph(), analysis);
    finder.find(classes);
    Suspension suspension = new Suspension();
    List<MethodHolder> natives = new ArrayList<>();
    for (String name : classes.getClassNames()) {
      for (MethodHolder method : classes.get(name).getMethods()) {
        if (finder.getAsyncMethods().contains(method.getReference())) {
          suspension.suspendable.add(method.getReference());
          if (method.getAnnotations().get(ASYNC) != null) {
            natives.add(method);
          }
        }
      }
    }
    if (needsStateMachines(analysis)
        || natives.stream().anyMatch(method -> method.getAnnotations().get(CALLER) == null)) {
      return;
    }
    for (MethodHolder method : natives) {
      // TeaVM finds what suspends by starting from this annotation, so without it nothing does.
      method.getAnnotations().remove(ASYNC);
      target.add(
          method.getReference(),
          (GeneratorContext context, SourceWriter out, MethodReference unused) ->
              writeWait(method, context, out));
    }
    target.add(suspension);
  }

  private static boolean needsStateMachines(DependencyInfo analysis) {
    return analysis.getReachableMethods().stream()
        .filter(
            method -> NEED_STATE_MACHINES.contains(method.getClassName() + "." + method.getName()))
        .map(analysis::getMethod)
        .anyMatch(MethodDependencyInfo::isUsed);
  }

  /**
   * Writes the body of a native {@code @Async} method, which waits until its callback is called.
   */
  private static void writeWait(MethodHolder method, GeneratorContext context, SourceWriter out) {
    AnnotationHolder caller = method.getAnnotations().get(CALLER);
    out.append("let $rt_thread = ").appendFunction("$rt_getThread").append("();");
    out.append("return " + WAIT + "($rt_resume => ");
    out.appendMethod(MethodReference.parse(caller.getValue("value").getString())).append("(");
    int first = method.hasModifier(ElementModifier.STATIC) ? 1 : 0;
    for (int i = first; i <= method.parameterCount(); i++) {
      out.append(context.getParameterName(i)).append(",");
    }
    out.appendMethod(WRAP_CALLBACK).append("({");
    out.appendVirtualMethod("complete", Object.class, void.class).append("(value) {");
    out.appendFunction("$rt_setThread").append("($rt_thread); $rt_resume('next', value); },");
    out.appendVirtualMethod("error", Throwable.class, void.class).append("(error) {");
    out.appendFunction("$rt_setThread").append("($rt_thread); $rt_resume('throw', ");
    out.appendFunction("$rt_exception").append("(error)); }})));").softNewLine();
  }

  @Override
  public void begin(RenderingManager manager, BuildTarget target) {
    writers.add(manager.getWriter());
  }

  @Override
  public void complete() {
    for (SourceWriter out : writers) {
      out.append(LIST + "(");
      suspendable.forEach(method -> out.appendMethod(method).append(","));
      out.append(");").newLine();
    }
  }
}
