package dev.samovar.maven.internal.compile.teavm;

import dev.samovar.maven.internal.check.CodeFacts;
import dev.samovar.maven.internal.check.CodeGraph;
import dev.samovar.maven.internal.check.FactFinder;
import dev.samovar.maven.internal.check.Invocations;
import dev.samovar.maven.internal.compile.LauncherClass;
import dev.samovar.maven.internal.compile.Mode;
import dev.samovar.maven.internal.compile.Script;
import dev.samovar.maven.internal.entry.EntryPoint;
import dev.samovar.maven.internal.problem.Places;
import dev.samovar.maven.internal.problem.Problems;
import dev.samovar.maven.internal.shrink.ForeignNames;
import dev.samovar.maven.internal.shrink.Shrinker;
import dev.samovar.maven.internal.size.MethodRanges;
import dev.samovar.maven.internal.size.Weight;
import dev.samovar.maven.internal.size.WeightFinder;
import dev.samovar.maven.internal.trim.Adjustments;
import java.io.IOException;
import java.io.StringWriter;
import java.nio.charset.StandardCharsets;
import java.util.HexFormat;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.teavm.debugging.information.DebugInformationBuilder;
import org.teavm.debugging.information.SourceMapsWriter;
import org.teavm.dependency.AbstractDependencyListener;
import org.teavm.model.ClassReaderSource;
import org.teavm.model.ReferenceCache;
import org.teavm.vm.MemoryBuildTarget;
import org.teavm.vm.TeaVM;
import org.teavm.vm.TeaVMBuilder;
import org.teavm.vm.TeaVMOptimizationLevel;

/** One run of TeaVM on one entry point. */
final class Compilation {
  private static final String OUTPUT = "script.js";

  private final EntryPoint entry;
  private final Mode mode;
  private final Set<String> projectClasses;
  private final ExtensionTarget target;
  private final ReferenceCache references = new ReferenceCache();
  private final DebugInformationBuilder debugInformation = new DebugInformationBuilder(references);
  private final MethodRanges ranges = new MethodRanges();
  private @Nullable CodeGraph graph;
  private @Nullable CodeFacts facts;

  Compilation(EntryPoint entry, Mode mode, Set<String> projectClasses) {
    this.entry = entry;
    this.mode = mode;
    this.projectClasses = projectClasses;
    this.target = new ExtensionTarget(entry.host(), mode);
  }

  Optional<Script> run(
      ClassReaderSource parsed,
      RecordedReads reads,
      ClassLoader loader,
      Places places,
      Problems problems)
      throws IOException {
    ForeignNames classes = new ForeignNames(Adjustments.source(parsed));
    if (classes.get(LauncherClass.FIBRES) == null) {
      problems.error(
          "pom.xml",
          "samovar-chrome-bindings is not on the run-time class path. Add it as a dependency, in the default scope.");
      return Optional.empty();
    }
    TeaVM compiler = configure(classes, reads, loader);
    MemoryBuildTarget output = new MemoryBuildTarget();
    try {
      compiler.build(output, OUTPUT);
    } catch (RuntimeException | AssertionError e) {
      // After an error of its own TeaVM may crash too, and the error is the better report.
      if (graph == null || compiler.getProblemProvider().getSevereProblems().isEmpty()) {
        throw new IllegalStateException("TeaVM crashed while compiling " + entry + ": " + e, e);
      }
    }
    CodeGraph finished = Objects.requireNonNull(graph);
    new CompilerProblems(entry, finished, places, problems).report(compiler.getProblemProvider());
    if (!compiler.getProblemProvider().getSevereProblems().isEmpty()) {
      return Optional.empty();
    }
    String code = new String(output.getContent(OUTPUT), StandardCharsets.UTF_8);
    return Optional.of(finish(code, finished, classes));
  }

  private TeaVM configure(ClassReaderSource classes, RecordedReads reads, ClassLoader loader) {
    boolean isDev = mode == Mode.DEV;
    Launcher launcher = new Launcher();
    target.setDebugEmitter(isDev ? debugInformation : ranges);
    TeaVM compiler =
        new TeaVMBuilder(target)
            .setClassLoader(loader)
            .setClassSource(classes)
            .setResourceProvider(reads)
            .setReferenceCache(references)
            .build();
    compiler.setOptimizationLevel(
        isDev ? TeaVMOptimizationLevel.SIMPLE : TeaVMOptimizationLevel.ADVANCED);
    compiler.setEntryPoint(LauncherClass.NAME);
    Invocations written = new Invocations(classes);
    compiler.add(written);
    Adjustments.install(compiler, classes, projectClasses::contains, !isDev);
    target.add(launcher);
    compiler.add(launcher);
    compiler.add(
        new AbstractDependencyListener() {
          // The types of variables are gone once TeaVM starts to optimise.
          @Override
          public void complete() {
            graph =
                CodeGraph.read(
                    compiler.getDependencyInfo(), written, Launcher.START, projectClasses);
            facts =
                new FactFinder(graph, compiler.getDependencyClassSource(), classes, entry.at())
                    .find();
          }
        });
    return compiler;
  }

  private Script finish(String code, CodeGraph finished, ForeignNames foreignNames)
      throws IOException {
    CodeFacts found = Objects.requireNonNull(facts);
    if (mode == Mode.DEV) {
      StringWriter map = new StringWriter();
      new SourceMapsWriter(map).write("", "", debugInformation.getDebugInformation());
      return new Script(ascii(code), map.toString(), found, List.of());
    }
    List<Weight> weights = new WeightFinder(finished, code, ranges).find();
    String smallest = mode == Mode.RELEASE ? shrink(code, foreignNames) : code;
    return new Script(ascii(smallest), "", found, weights);
  }

  private String shrink(String code, ForeignNames foreignNames) {
    try {
      return Shrinker.shrink(code, foreignNames);
    } catch (RuntimeException e) {
      throw new IllegalStateException(
          "Cannot shrink "
              + entry.script()
              + " ("
              + e
              + "). Build with -Dsamovar.optimize=false, and report this.",
          e);
    }
  }

  /** A page without a declared encoding would otherwise garble its script's strings. */
  private static String ascii(String code) {
    StringBuilder escaped = new StringBuilder(code.length());
    for (int i = 0; i < code.length(); i++) {
      char c = code.charAt(i);
      if (c < 0x7f) {
        escaped.append(c);
      } else {
        escaped.append("\\u").append(HexFormat.of().toHexDigits(c));
      }
    }
    return escaped.toString();
  }
}
