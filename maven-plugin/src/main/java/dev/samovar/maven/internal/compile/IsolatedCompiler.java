package dev.samovar.maven.internal.compile;

import java.io.Closeable;
import java.io.IOException;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** A compiler in a class loader of its own. */
final class IsolatedCompiler implements EntryCompiler, Closeable {
  /** Naming the class in code would load it, and TeaVM with it, into the plugin's own loader. */
  private static final String COMPILER = "dev.samovar.maven.internal.compile.teavm.TeaVmCompiler";

  private final CompilerLoader loader;
  private @Nullable EntryCompiler compiler;

  IsolatedCompiler(Toolchain toolchain) throws IOException {
    loader = new CompilerLoader(toolchain.classPath());
  }

  /** Compiles, or throws an {@link IllegalStateException} if anything in the compiler crashed. */
  @Override
  public Result compile(Job job) {
    Thread thread = Thread.currentThread();
    ClassLoader outer = thread.getContextClassLoader();
    // Libraries look for their services there, and would find the plugin's own copies.
    thread.setContextClassLoader(loader);
    try {
      if (compiler == null) {
        compiler =
            loader
                .loadClass(COMPILER)
                .asSubclass(EntryCompiler.class)
                .getConstructor()
                .newInstance();
      }
      return compiler.compile(job);
    } catch (Exception | Error e) {
      String message =
          e instanceof IllegalStateException
              ? e.getMessage()
              : "The compiler crashed on " + job.entry() + ": " + e;
      throw new IllegalStateException(
          message, plainCopy(e, Collections.newSetFromMap(new IdentityHashMap<>())));
    } finally {
      thread.setContextClassLoader(outer);
    }
  }

  @Override
  public void close() throws IOException {
    loader.close();
  }

  /**
   * An exception refers to the classes on its stack, so whoever kept it would keep this whole
   * compiler in memory. The copy has only the text.
   */
  private static Throwable plainCopy(Throwable crash, Set<Throwable> seen) {
    seen.add(crash);
    Throwable cause = crash.getCause();
    Throwable copy =
        new RuntimeException(
            crash.toString(),
            cause == null || seen.contains(cause) ? null : plainCopy(cause, seen));
    copy.setStackTrace(crash.getStackTrace());
    return copy;
  }
}
