package dev.samovar.maven.internal.trim;

import java.util.Set;
import org.teavm.dependency.AbstractDependencyListener;
import org.teavm.dependency.DependencyAgent;
import org.teavm.dependency.DependencyNode;
import org.teavm.dependency.MethodDependency;
import org.teavm.model.BasicBlockReader;
import org.teavm.model.ProgramReader;
import org.teavm.model.TryCatchBlockReader;
import org.teavm.model.ValueType;
import org.teavm.model.VariableReader;

/**
 * Tells the analysis that any wide {@code catch} can receive a {@code RuntimeException}, since the
 * runtime wraps JavaScript's errors in one. Otherwise its name and methods may be left out.
 */
final class ForeignErrors extends AbstractDependencyListener {
  private static final String WRAPPER = "java.lang.RuntimeException";
  private static final Set<String> WIDE =
      Set.of(WRAPPER, "java.lang.Exception", "java.lang.Throwable");

  @Override
  public void methodReached(DependencyAgent agent, MethodDependency method) {
    ProgramReader program = method.isMissing() ? null : method.getMethod().getProgram();
    if (program == null) {
      return;
    }
    for (BasicBlockReader block : program.getBasicBlocks()) {
      for (TryCatchBlockReader handler : block.readTryCatchBlocks()) {
        VariableReader caught = handler.getHandler().getExceptionVariable();
        DependencyNode node = caught == null ? null : method.getVariable(caught.getIndex());
        if (node != null
            && (handler.getExceptionType() == null || WIDE.contains(handler.getExceptionType()))) {
          node.propagate(agent.getType(ValueType.object(WRAPPER)));
        }
      }
    }
  }
}
