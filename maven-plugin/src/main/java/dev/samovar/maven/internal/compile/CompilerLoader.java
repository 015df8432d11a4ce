package dev.samovar.maven.internal.compile;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;

/**
 * Loads the plugin's class path a second time, so that one compiler has TeaVM, Closure Compiler and
 * their static fields to itself. Only the JDK and the types of {@link EntryCompiler} are shared.
 */
final class CompilerLoader extends PrivateJarsLoader {
  /**
   * The types of jobs and results: three packages without their subpackages, and four more classes
   * with their nested ones. None of them may refer to TeaVM.
   */
  private static final Pattern SHARED =
      Pattern.compile(
          "dev\\.samovar\\.maven\\.internal\\."
              + "((compile|entry|problem)\\.\\w+|check\\.(Api|Check|CodeFacts)|size\\.Weight)"
              + "(\\$.*)?");

  private static final ClassLoader PLUGIN = CompilerLoader.class.getClassLoader();

  CompilerLoader(List<Path> classPath) throws IOException {
    super(classPath, ClassLoader.getPlatformClassLoader());
  }

  @Override
  protected Class<?> findClass(String name) throws ClassNotFoundException {
    if (SHARED.matcher(name).matches()) {
      return PLUGIN.loadClass(name);
    }
    if (StableOrder.amends(name)) {
      byte[] amended = StableOrder.amend(name, read(name));
      return defineClass(name, amended, 0, amended.length);
    }
    try {
      return super.findClass(name);
    } catch (ClassNotFoundException e) {
      // A build tool may keep a library such as SLF4J off the plugin's class path and lend its own.
      // A TeaVM plugin among the plugin's dependencies can need that.
      return PLUGIN.loadClass(name);
    }
  }

  private byte[] read(String className) throws ClassNotFoundException {
    try (InputStream in = getResourceAsStream(ClassPath.fileOf(className))) {
      if (in == null) {
        throw new ClassNotFoundException(className);
      }
      return in.readAllBytes();
    } catch (IOException e) {
      throw new ClassNotFoundException(className, e);
    }
  }
}
