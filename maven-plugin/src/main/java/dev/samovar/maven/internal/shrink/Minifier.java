package dev.samovar.maven.internal.shrink;

import com.google.javascript.jscomp.BlackHoleErrorManager;
import com.google.javascript.jscomp.CompilationLevel;
import com.google.javascript.jscomp.Compiler;
import com.google.javascript.jscomp.CompilerOptions;
import com.google.javascript.jscomp.SourceFile;
import com.google.javascript.jscomp.WarningLevel;
import com.google.javascript.jscomp.jarjar.com.google.common.base.Optional;
import com.google.javascript.jscomp.serialization.ColorPool;
import java.util.List;
import java.util.logging.Level;

/** Runs Closure Compiler's safe optimisations, which rename no property. */
final class Minifier {
  private Minifier() {}

  static String minify(String code) {
    CompilerOptions options = Js.options();
    CompilationLevel.SIMPLE_OPTIMIZATIONS.setOptionsForCompilationLevel(options);
    WarningLevel.QUIET.setOptionsForWarningLevel(options);
    options.setClosurePass(false);
    options.setPreventLibraryInjection(true);
    options.setEmitUseStrict(true);
    options.setLineLengthThreshold(0);
    // Closure would inline $rt_str, which makes a Java string. It has so many callers that the
    // copies make the script larger, even after gzip.
    String marked = code.replace("var $rt_str=", "/** @noinline */ var $rt_str=");
    Compiler.setLoggingLevel(Level.OFF);
    Compiler compiler = new WithoutPolyfills();
    compiler.compile(List.of(), List.of(SourceFile.fromCode("script.js", marked)), options);
    Js.requireNoErrors(compiler);
    return compiler.toSource();
  }

  /**
   * Closure reads its polyfills even when it is told to inject none. The Protocol Buffers library
   * that reads them calls {@code sun.misc.Unsafe}, which JDK 24 warns of and later JDKs are to
   * refuse.
   */
  private static final class WithoutPolyfills extends Compiler {
    WithoutPolyfills() {
      super(new BlackHoleErrorManager());
    }

    @Override
    public void initRuntimeLibraryTypedAsts(Optional<ColorPool.Builder> colors) {}
  }
}
