package dev.samovar.maven.internal.trim;

import java.lang.reflect.Array;
import org.teavm.dependency.AbstractDependencyListener;
import org.teavm.dependency.DependencyAgent;
import org.teavm.dependency.MethodDependency;
import org.teavm.model.MethodReference;

/**
 * TeaVM's generator for {@code ClassInfo.newArrayInstance} assumes that {@code Array.newInstance}
 * is known, and crashes when only streams or enum sets led there. Linking it, unused, adds no code.
 */
final class StreamCrashFix extends AbstractDependencyListener {
  @Override
  public void methodReached(DependencyAgent agent, MethodDependency method) {
    MethodReference reached = method.getReference();
    if (reached.getName().equals("newArrayInstance")
        && reached.getClassName().equals("org.teavm.runtime.reflect.ClassInfo")) {
      agent.linkMethod(
          new MethodReference(Array.class, "newInstance", Class.class, int.class, Object.class));
    }
  }
}
