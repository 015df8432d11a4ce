package dev.samovar.maven.internal.compile.teavm;

import dev.samovar.maven.internal.compile.Mode;
import dev.samovar.maven.internal.entry.Host;
import dev.samovar.maven.internal.shrink.Suspension;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.teavm.backend.javascript.JSModuleType;
import org.teavm.backend.javascript.JavaScriptTarget;
import org.teavm.backend.javascript.TeaVMJavaScriptHost;
import org.teavm.dependency.DependencyInfo;
import org.teavm.interop.Platforms;
import org.teavm.model.ListableClassHolderSource;
import org.teavm.vm.BuildTarget;
import org.teavm.vm.TeaVMTargetController;

/** TeaVM's JavaScript back end, for one script of an extension. */
// TeaVM looks only at a target's own interfaces.
final class ExtensionTarget extends JavaScriptTarget implements TeaVMJavaScriptHost {
  private final Host host;
  private final Mode mode;
  private @Nullable DependencyInfo analysis;

  ExtensionTarget(Host host, Mode mode) {
    this.host = host;
    this.mode = mode;
    // The shrinker needs the readable names, and chooses short ones itself.
    setObfuscated(mode == Mode.QUICK);
    setModuleType(JSModuleType.NONE);
  }

  /** With the host's name, so that libraries can leave code out by {@code @PlatformMarker}. */
  @Override
  public String[] getPlatformTags() {
    return new String[] {Platforms.JAVASCRIPT, host.name()};
  }

  @Override
  public void setController(TeaVMTargetController controller) {
    super.setController(controller);
    analysis = controller.getDependencyInfo();
  }

  @Override
  public void emit(ListableClassHolderSource classes, BuildTarget target, String outputName) {
    if (mode == Mode.RELEASE) {
      Suspension.install(this, classes, Objects.requireNonNull(analysis));
    }
    super.emit(classes, target, outputName);
  }
}
