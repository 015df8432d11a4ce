package dev.samovar.tests.plugin;

import java.util.function.Consumer;

/** Lets a test look into compilations, through a TeaVM plugin in the project that is built. */
public final class Onlooker {
  /** Is handed the plugin as each compilation starts, in the thread of that compilation. */
  public static volatile Consumer<Object> listener;

  private Onlooker() {}

  static Project addTo(Project project) {
    // A compiler has its own copy of this class too, so the plugin asks for the test's by name.
    return project
        .service("org.teavm.vm.spi.TeaVMPlugin", "Peephole")
        .java(
            """
            import java.util.function.Consumer;
            import org.teavm.dependency.*;
            import org.teavm.vm.spi.*;
            public class Peephole extends AbstractDependencyListener implements TeaVMPlugin {
              public void install(TeaVMHost host) { host.add(this); }
              @SuppressWarnings("unchecked")
              public void started(DependencyAgent agent) {
                try {
                  Class<?> onlooker = ClassLoader.getSystemClassLoader().loadClass("%s");
                  ((Consumer<Object>) onlooker.getField("listener").get(null)).accept(this);
                } catch (ReflectiveOperationException e) {
                  throw new AssertionError(e);
                }
              }
            }
            """
                .formatted(Onlooker.class.getName()));
  }

  /** Returns the class that goes by this name in the plugin's compilation. */
  static Class<?> classSeenBy(Object plugin, String name) {
    try {
      return Class.forName(name, false, plugin.getClass().getClassLoader());
    } catch (ClassNotFoundException e) {
      throw new AssertionError(e);
    }
  }

  /** Returns the class loader of the TeaVM that runs the plugin. */
  static ClassLoader compilerOf(Object plugin) {
    return classSeenBy(plugin, "org.teavm.vm.TeaVM").getClassLoader();
  }
}
