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
 * Has TeaVM write suspending methods as plain ones, for {@link Generators} to finish. Its own state
 * machines repeat all that follows a suspension point for each way to it.
 */
public final class Suspension implements RendererListener {
  /** The statement that lists the functions which may suspend. */
  static final String LIST = "$rt_suspendable";

  /** Stands where a fibre waits, around a function that is given the way to resume it. */
  static final String WAIT = "$rt_wait";

  private static final String ASYNC = "org.teavm.interop.Async";
  private static final String CALLER = "org.teavm.platform.plugin.AsyncCaller";
  private static final MethodReference WRAP_CALLBACK =
      MethodReference.parse(
          "org.teavm.platform.plugin.AsyncCallbackWrapper.create(Lorg/teavm/interop/AsyncCallback;)"
              + "Lorg/teavm/platform/plugin/AsyncCallbackWrapper;");

  /** Threads wait for monitors, and reflection calls methods without looking for a generator. */
  private static final Set<String> NEED_STATE_MACHINES =
      Set.of(
          "java.lang.Thread.start",
          "java.lang.reflect.Method.invoke",
          "java.lang.reflect.Proxy.newProxyInstance");

  private final List<MethodReference> suspendable = new ArrayList<>();
  private final List<SourceWriter> writers = new ArrayList<>();

  private Suspension() {}

  /** Takes over, if the program allows it, just before the target writes these classes. */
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
