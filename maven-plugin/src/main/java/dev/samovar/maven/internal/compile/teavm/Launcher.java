package dev.samovar.maven.internal.compile.teavm;

import dev.samovar.maven.internal.compile.LauncherClass;
import org.jspecify.annotations.Nullable;
import org.teavm.backend.javascript.codegen.SourceWriter;
import org.teavm.backend.javascript.rendering.RenderingManager;
import org.teavm.dependency.AbstractDependencyListener;
import org.teavm.dependency.DependencyAgent;
import org.teavm.model.MethodReference;
import org.teavm.model.ValueType;
import org.teavm.vm.BuildTarget;
import org.teavm.vm.spi.RendererListener;

/**
 * Ends the script with a call of the {@link LauncherClass}. TeaVM's own way, an exported {@code
 * main}, would make a global and bring in array support that most scripts do not need.
 */
final class Launcher extends AbstractDependencyListener implements RendererListener {
  static final MethodReference START =
      new MethodReference(LauncherClass.NAME, LauncherClass.START, ValueType.VOID);

  private @Nullable SourceWriter writer;

  @Override
  public void started(DependencyAgent agent) {
    agent.linkMethod(START).use();
  }

  @Override
  public void begin(RenderingManager manager, BuildTarget target) {
    writer = manager.getWriter();
  }

  /** Both interfaces have this method; only the renderer calls it after {@link #begin}. */
  @Override
  public void complete() {
    if (writer != null) {
      writer.appendMethod(START).append("();").newLine();
    }
  }
}
