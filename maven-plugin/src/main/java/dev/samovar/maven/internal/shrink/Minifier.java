package dev.samovar.maven.internal.shrink;

import com.google.javascript.jscomp.BlackHoleErrorManager;
import com.google.javascript.jscomp.CompilationLevel;
import com.google.javascript.jscomp.Compiler;
import com.google.javascript.jscomp.CompilerOptions;
import com.google.javascript.jscomp.SourceFile;
import com.google.javascript.jscomp.WarningLevel;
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
    // Closure would copy this one to its many callers, which costs bytes even after gzip.
    String marked = code.replace("var $rt_str=", "/** @noinline */ var $rt_str=");
    Compiler.setLoggingLevel(Level.OFF);
    Compiler compiler = new Compiler(new BlackHoleErrorManager());
    compiler.compile(List.of(), List.of(SourceFile.fromCode("script.js", marked)), options);
    Js.requireNoErrors(compiler);
    return compiler.toSource();
  }
}
