package dev.samovar.maven.internal.trim;

import java.lang.invoke.CallSite;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.MethodType;
import java.lang.invoke.StringConcatFactory;
import java.util.function.Predicate;
import org.teavm.backend.javascript.TeaVMJavaScriptHost;
import org.teavm.model.ClassReaderSource;
import org.teavm.model.MethodReference;
import org.teavm.vm.TeaVM;

/**
 * Installs all of Samovar's changes to TeaVM. Development and release builds get the same
 * behaviour.
 */
public final class Adjustments {
  /** The package of the classes that the plugin adds to the class path. */
  public static final String PATCH_PACKAGE = "dev.samovar.maven.internal.trim.patch.";

  private Adjustments() {}

  /**
   * Returns the classes as TeaVM should read them; it looks at {@code @JSBody} before any
   * transformer can.
   */
  public static ClassReaderSource source(ClassReaderSource classes) {
    return new BodyLocals(classes);
  }

  /**
   * Installs TeaVM's plugins, with the changes around them.
   *
   * @param isProject tells the project's own classes, by name
   * @param isOptimised whether TeaVM will analyse class initialisers
   */
  public static void install(
      TeaVM compiler, ClassReaderSource classes, Predicate<String> isProject, boolean isOptimised) {
    compiler.installPlugins();
    compiler.add(new JdkPatcher(classes));
    compiler.add(new LighterInitialisers(isOptimised));
    compiler.add(new LiteralSplit());
    compiler.add(new JavaChecks(isProject));
    compiler.add(new StreamCrashFix());
    ForeignErrors errors = new ForeignErrors();
    compiler.add(errors);
    compiler.getExtension(TeaVMJavaScriptHost.class).add(errors);
    compiler.add(
        new MethodReference(
            StringConcatFactory.class,
            "makeConcatWithConstants",
            MethodHandles.Lookup.class,
            String.class,
            MethodType.class,
            String.class,
            Object[].class,
            CallSite.class),
        new NativeConcat());
  }
}
