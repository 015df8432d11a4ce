package dev.samovar.maven.internal.trim;

import org.jspecify.annotations.Nullable;
import org.teavm.backend.javascript.codegen.SourceWriter;
import org.teavm.backend.javascript.rendering.RenderingManager;
import org.teavm.dependency.AbstractDependencyListener;
import org.teavm.dependency.DependencyAgent;
import org.teavm.dependency.MethodDependency;
import org.teavm.model.MethodReference;
import org.teavm.model.ValueType;
import org.teavm.vm.BuildTarget;
import org.teavm.vm.spi.RendererListener;

/**
 * Has the runtime wrap JavaScript's errors as {@code Checks.wrap} does, so that a use of null is a
 * {@code NullPointerException}. It also tells the analysis that any call can throw what that makes;
 * otherwise the exception's name and methods may be left out.
 */
final class ForeignErrors extends AbstractDependencyListener implements RendererListener {
  private static final MethodReference WRAP =
      MethodReference.parse(
          Adjustments.PATCH_PACKAGE
              + "Checks.wrap(Ljava/lang/String;)Ljava/lang/RuntimeException;");

  private @Nullable SourceWriter writer;

  @Override
  public void started(DependencyAgent agent) {
    agent.linkMethod(WRAP).propagate(1, String.class).use();
  }

  @Override
  public void methodReached(DependencyAgent agent, MethodDependency method) {
    method.getThrown().propagate(agent.getType(ValueType.parse(RuntimeException.class)));
    method.getThrown().propagate(agent.getType(ValueType.parse(NullPointerException.class)));
  }

  @Override
  public void begin(RenderingManager manager, BuildTarget target) {
    writer = manager.getWriter();
  }

  /** Both interfaces have this method; only the renderer calls it after {@link #begin}. */
  @Override
  public void complete() {
    if (writer != null) {
      writer.appendFunction("$rt_createException").append("=").appendMethod(WRAP).append(";");
    }
  }
}
